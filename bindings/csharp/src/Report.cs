using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>A judgement of a layout as it stands. It is a plain value, with nothing to dispose.</summary>
  public sealed class Report {
    internal Report(IntPtr pointer) {
      using (var report = new Handle(pointer, Raw.repack_report_free, nameof(Report))) {
        IsValid = report.Get<int>(Raw.repack_report_valid) != 0;
        Fault = report.GetText(Raw.repack_report_fault);
        Tolerance = report.Get<double>(Raw.repack_report_tolerance);
        WorstOverlap = report.Get<double>(Raw.repack_report_worst_overlap);
        Density = report.Get<double>(Raw.repack_report_density);
        FreePlaces = report.GetCount(Raw.repack_report_free_places);
        AddedUpperBound = report.GetCount(Raw.repack_report_added_upper_bound);
        Warnings = report.GetTexts(Raw.repack_report_warning_count, Raw.repack_report_warning);
      }
    }

    /// <summary>Whether the layout keeps every distance, within the tolerance.</summary>
    public bool IsValid { get; }

    /// <summary>The disks at fault and by how much, as a sentence; empty if the layout is valid.</summary>
    public string Fault { get; }

    /// <summary>The tolerance that applies.</summary>
    public double Tolerance { get; }

    /// <summary>The most by which any distance is broken; 0 if none is.</summary>
    public double WorstOverlap { get; }

    /// <summary>The area of the disks over that of the sheet.</summary>
    public double Density { get; }

    /// <summary>A number of disks that can surely be added with no move; 0 if it is not valid.</summary>
    public int FreePlaces { get; }

    /// <summary>A proven bound: no more can be added with no move. 0 if the layout is not valid.</summary>
    public int AddedUpperBound { get; }

    /// <summary>The warnings that the check gave.</summary>
    public IReadOnlyList<string> Warnings { get; }
  }

}
