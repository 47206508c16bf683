// The examples and remarks that follow the flags in each command's help.
#pragma once

namespace repack::cli {

inline constexpr const char* kMainFooter = R"(Examples:
  repack solve --sheet 1200x800 --diameter 290 -o pallet.svg
  repack solve tray.json --add 2 --moves 3 -o tray.svg -o new.json
  repack solve plate.dxf --gap 2 --moves 3 -o new.dxf -o work.csv
  repack solve --sheet 1000x500 --part 180:6:lid --part 40::washer
  repack fit --count 50 --sheet 400x300
  repack plan remnant.dxf --diameter 60 --add 500 --stock 1000x500:12
  repack check new.json

`repack COMMAND --help` lists a command's flags.)";

inline constexpr const char* kSolveFooter = R"(Examples:
  How many disks fit an empty sheet?
    repack solve --sheet 1000x500 --diameter 62 --gap 1.5 -o sheet.svg
  The same, with a file for the cutter:
    repack solve --sheet 1000x500 --units mm --diameter 62 --gap 1.5 --cut blanks.dxf
  The same in straight rows, for a punch press:
    repack solve --sheet 1000x500 --diameter 62 --gap 1.5 --rows x
  Do 6 lids fit, and how many washers between them?
    repack solve --sheet 1000x500 --part 180:6:lid --part 40::washer
  Can 2 be added, moving at most 3?
    repack solve tray.json --add 2 --moves 3 -o tray.svg
  How many can be added, moving at most 3?
    repack solve tray.json --moves 3
  How few must move to add 2?
    repack solve tray.json --add 2 --minimize-moves --json
  How many fit a round sheet, clear of a hole and a clamp?
    repack solve --sheet round:300 --diameter 40 --keep-out 150,150,10 --keep-out "0,140 30,140 30,160 0,160"
  How many fit a slot with round ends? A bulge of 1 is half a circle.
    repack solve --outline "5,0 25,0,1 25,10 5,10,1" --diameter 10
  The same questions of a drawing or a spreadsheet:
    repack solve plate.dxf --locked-layer FIXED --moves 3 -o new.dxf
    repack solve pots.csv --sheet 300x200 --diameter 70 --add 2 --moves 3 -o work.csv

Defaults are in parentheses, and a flag marked ... may be repeated.
A JSON file looks like this; only its first three keys are required:
  {"width": 100, "height": 60, "diameter": 28, "gap": 1, "margin": 0,
   "disks": [{"x": 20, "y": 20}, {"x": 60, "y": 30, "locked": true, "id": "A2"}]}

Ctrl-C stops the run and writes the best layout so far.
Exit status: 0 optimal or feasible, 1 infeasible, 2 bad input or usage, 3 unknown.)";

inline constexpr const char* kFitFooter = R"(Examples:
  The largest diameter at which 50 disks fit a sheet:
    repack fit --count 50 --sheet 400x300 --gap 1 -o sheet.svg
  The same for a round sheet, and for a triangle:
    repack fit --count 19 --sheet round:100
    repack fit --count 10 --outline "0,0 400,0 200,300"
  The least width of a strip for 50 disks:
    repack fit --count 50 --diameter 40 --height 300 --margin 5
  The smallest conduit for 12 cables, and the smallest box of 3 by 2 for 24 cans:
    repack fit --count 12 --diameter 8 --shape round
    repack fit --count 24 --diameter 66 --shape 3:2
  The smallest conduit for cables of three sizes:
    repack fit --shape round --part 12:2:power --part 6.5:4:data --part 4:6:signal
  The widest gap for 20 pots on a drawn bench:
    repack fit bench.dxf --count 20 --diameter 120

The run looks for better layouts until a limit or Ctrl-C, and proves nothing.
Exit status: 0 found, 2 bad input or usage.)";

inline constexpr const char* kPlanFooter = R"(Examples:
  500 blanks from two remnants, and then from stock at 12 or at 7 a sheet, of which there are 3:
    repack plan a.dxf b.dxf --diameter 60 --add 500 --stock 1000x500:12 --stock 600x500:7:3 --cut blanks.dxf
  An order of several sizes from a spreadsheet:
    repack plan --parts order.csv --stock 1000x500:12 --gap 2 --cut blanks.dxf
  40 more vials in these trays, moving at most 10 in all:
    repack plan tray-*.json --add 40 --moves 10 -o work.csv
  An order of two sizes, from stock that is drawn with its clamps:
    repack plan --part 80:60:lid --part 30:400:washer --stock clamped.dxf:12 --cut order.dxf

The least cost comes first, and then the fewest moves. Stock has the first FILE's diameter, gap and margin.
Drawings and cuts are written one a sheet, as blanks-1.dxf, blanks-2.dxf and so on.
Exit status: 0 optimal or feasible, 1 infeasible, 2 bad input or usage, 3 unknown.)";

inline constexpr const char* kCheckFooter = R"(Examples:
  repack check tray.json
  repack check tray.json --gap 2
  repack check tray.json --json -o faults.svg
  repack check plate.dxf --layers
  repack check plate.dxf --sheet-layer OUTLINE

Exit status: 0 valid, 1 not valid, 2 bad input or usage.)";

inline constexpr const char* kConvertFooter = R"(Examples:
  repack convert tray.json -o tray.svg
  repack convert tray.json --margin 2 --json
  repack convert plate.dxf -o plate.json --print csv
  repack convert result.json --keep-result -o job.html --cut blanks.dxf

The disks are written as they lie, even if they overlap: `repack check` judges them.
Exit status: 0 done, 2 bad input or usage.)";

}  // namespace repack::cli
