#include "command.h"

#include <array>
#include <fstream>
#include <iostream>

#include "verify.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace verify {
namespace {

constexpr const char* kHelp =
    R"(Checks a certificate that `repack solve --certificate` wrote, in exact arithmetic.

Usage: repack-verify CERTIFICATE    a file, or - for standard input
       repack-verify --help
       repack-verify --version

Exit status: 0 if the steps prove the claim and any layout with it is valid; 1 if not; 2 for bad input.
)";

// The limits on a file keep an honest proof far below this cap. Past it, an allocation throws. A sanitizer
// reserves more than this at the start, and so gets no cap.
void cap_memory() {
#if defined(__linux__) && !defined(REPACK_SANITIZED)
  constexpr rlim_t kMostMemory = rlim_t{2} << 30U;
  if (rlimit limit{}; getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur > kMostMemory) {
    limit.rlim_cur = kMostMemory;
    setrlimit(RLIMIT_DATA, &limit);
  }
#endif
}

// Reading stops just past the limit, so that an endless input is refused too.
std::string read_all(std::istream& in) {
  std::string text;
  std::array<char, 1 << 16> block{};
  while (in && text.size() <= kMostBytes) {
    in.read(block.data(), block.size());
    text.append(block.data(), static_cast<std::size_t>(in.gcount()));
  }
  return text;
}

std::string read_input(const std::filesystem::path& path) {
  if (path == "-") return read_all(std::cin);
  if (std::error_code fault; std::filesystem::is_directory(path, fault))
    throw BadInput("\"" + path.u8string() + "\" is a folder");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw BadInput("cannot open \"" + path.u8string() + "\"");
  return read_all(file);
}

// A reader needs to see which instance the verdict is about.
void describe(const Certificate& certificate) {
  const Instance& instance = certificate.instance;
  const auto real = [](const Rational& value) { return static_cast<double>(value); };
  const auto keep_outs = std::count_if(instance.boundaries.begin(), instance.boundaries.end(),
                                       [](const Boundary& boundary) { return boundary.keep_out; });
  std::cout.precision(15);
  std::cout << "Sheet: " << real(instance.size.x) << " x " << real(instance.size.y)
            << (instance.round ? ", round" : "")
            << (instance.boundaries.size() > static_cast<std::size_t>(keep_outs) ? ", with an outline" : "")
            << "; keep-outs " << instance.round_keep_outs.size() + keep_outs << "; given disks "
            << instance.disks.size() << ", locked "
            << std::count(instance.locked.begin(), instance.locked.end(), true) << "\nDisks: diameter "
            << real(instance.diameter) << ", gap " << real(instance.gap) << ", margin "
            << real(instance.margin) << ", tolerance " << real(instance.tolerance)
            << "\nClaim: no layout that moves at most " << certificate.moves << " adds more than "
            << certificate.added_at_most << "." << std::endl;
}

std::string verdict_on_layout(const Certificate& certificate) {
  const auto [added, moved] = check_achievement(certificate);
  const std::string text =
      "The layout is valid: it moves " + std::to_string(moved) + " and adds " + std::to_string(added);
  if (moved <= certificate.moves && added == certificate.added_at_most)
    return text + ", which is the most.\n";
  if (moved <= certificate.moves && added > certificate.added_at_most)
    return text + ". It passes the bound by using more than half the tolerance.\n";
  if (moved == certificate.moves + 1 && added > certificate.added_at_most)
    return text + ", and fewer moves will not do.\n";
  return text + ".\n";
}

int run(const Words& words) {
  if (words.size() != 1) throw BadInput("give one CERTIFICATE (see `repack-verify --help`)");
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "--version") {
    std::cout << (words[0] == "--version" ? "repack-verify " REPACK_VERSION "\n" : kHelp);
    return 0;
  }
  const Certificate certificate = read_certificate(read_input(words[0]));
  describe(certificate);
  const char* subject = "in the layout, ";
  try {
    const std::string layout = certificate.layout ? verdict_on_layout(certificate) : "";
    subject = "";
    check_claim(certificate);
    std::cout << "Verified: the steps prove the claim.\n" << layout;
    return 0;
  } catch (const NotProven& fault) {
    std::cout << "Not verified: " << subject << fault.what() << ".\n";
    return 1;
  }
}

}  // namespace

int run_command(const Words& words) {
  cap_memory();
  try {
    return run(words);
  } catch (const std::bad_alloc&) {
    std::cerr << "repack-verify: error: the file needs too much memory\n";
  } catch (const std::exception& fault) {
    std::cerr << "repack-verify: error: " << fault.what() << '\n';
  }
  return 2;
}

}  // namespace verify
