#include "command.h"

#ifdef _WIN32
int wmain(int count, wchar_t** words) { return verify::run_command({words + 1, words + count}); }
#else
int main(int count, char** words) { return verify::run_command({words + 1, words + count}); }
#endif
