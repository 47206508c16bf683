#include "command.h"
#include "platform.h"

int main(int argc, char** argv) {
  return repack::cli::run_command_line([&] { return repack::cli::command_words(argc, argv); });
}
