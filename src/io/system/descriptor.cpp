#include "io/system/descriptor.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <system_error>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace repack {
namespace {

/// Windows counts the bytes of one call in an int.
constexpr std::size_t kMaxTransfer = std::size_t{1} << 30U;

#ifdef _WIN32

using FileStatus = struct _stat64;
int open_file(const wchar_t* path, int flags) {
  return _wopen(path, flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
}
int duplicate(int number) { return _dup(number); }
int file_status(int number, FileStatus* status) { return _fstat64(number, status); }
int flush_to_disk(int number) { return _commit(number); }

struct WriteSignalBlock {};

#else

using FileStatus = struct stat;
int open_file(const char* path, int flags) { return open(path, flags | O_CLOEXEC | O_NOCTTY, 0666); }
int duplicate(int number) { return fcntl(number, F_DUPFD_CLOEXEC, 0); }
int file_status(int number, FileStatus* status) { return fstat(number, status); }
int flush_to_disk(int number) { return fsync(number); }

/// A write to a closed pipe, or past the limit on file size, raises a signal that would end the host.
/// Handlers are the host's, so this blocks both on the writing thread and takes back any that it caused.
class WriteSignalBlock {
 public:
  WriteSignalBlock() {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &signals, &host_mask_);
    sigpending(&pending_before_);
  }
  WriteSignalBlock(const WriteSignalBlock&) = delete;
  WriteSignalBlock& operator=(const WriteSignalBlock&) = delete;

  ~WriteSignalBlock() {
    sigset_t pending;
    sigpending(&pending);
    for (int number : {SIGPIPE, SIGXFSZ}) {
      if (sigismember(&pending, number) != 1 || sigismember(&pending_before_, number) == 1) continue;
      sigset_t one;
      sigemptyset(&one);
      sigaddset(&one, number);
      sigwait(&one, &number);
    }
    pthread_sigmask(SIG_SETMASK, &host_mask_, nullptr);
  }

 private:
  sigset_t host_mask_{};
  sigset_t pending_before_{};
};

#endif

/// Makes a system call, again if a signal interrupts it.
template <class Call>
auto checked(const Call& call) {
  for (;;) {
    const auto outcome = call();
    if (outcome >= 0) return outcome;
    if (errno != EINTR) throw std::system_error(errno, std::generic_category());
  }
}

int open_flags(Descriptor::Mode mode) {
  if (mode == Descriptor::Mode::kRead) return O_RDONLY;
  return mode == Descriptor::Mode::kWriteExisting ? O_WRONLY : O_WRONLY | O_CREAT | O_EXCL;
}

unsigned transfer_size(std::size_t wanted) { return static_cast<unsigned>(std::min(wanted, kMaxTransfer)); }

}  // namespace

Descriptor::Descriptor(const std::filesystem::path& path, Mode mode)
    : number_(checked([&] { return open_file(path.c_str(), open_flags(mode)); })) {}

Descriptor::Descriptor(int open_descriptor) : number_(checked([&] { return duplicate(open_descriptor); })) {}

Descriptor::~Descriptor() { close(number_); }

std::optional<std::uint64_t> Descriptor::size() const {
  FileStatus status{};
  checked([&] { return file_status(number_, &status); });
  if ((status.st_mode & S_IFMT) != S_IFREG) return std::nullopt;
  return status.st_size;
}

std::size_t Descriptor::read(char* data, std::size_t capacity) const {
  return static_cast<std::size_t>(checked([&] { return ::read(number_, data, transfer_size(capacity)); }));
}

void Descriptor::write(std::string_view data) const {
  [[maybe_unused]] const WriteSignalBlock block;
  while (!data.empty()) {
    const auto written = checked([&] { return ::write(number_, data.data(), transfer_size(data.size())); });
    data.remove_prefix(static_cast<std::size_t>(written));
  }
}

void Descriptor::sync() const {
  // EINVAL says that the file system has no such operation, which is no fault of this write.
  checked([&] { return flush_to_disk(number_) == 0 || errno == EINVAL ? 0 : -1; });
}

}  // namespace repack
