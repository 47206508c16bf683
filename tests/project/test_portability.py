"""The extensions of GCC and Clang appear only where the preprocessor hides them from Visual C++."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXTENSION = re.compile(r"\b(__builtin_\w+|__attribute(__)?|gnu::\w+|(__)?asm(__)?|__u?int128\w*|__typeof(__)?"
                       r"|__restrict__|__extension__|__PRETTY_FUNCTION__|pragma\s+GCC)\b")
COMMENT_OR_LITERAL = re.compile(r"""//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'""",
                                re.DOTALL)
DIRECTIVE = re.compile(r"\s*#\s*(if|elif|else|endif)(def|ndef)?\b(.*)")
GNU_ONLY = {"defined(__GNUC__)", "defined(__MINGW32__)", "!defined(_MSC_VER)"}


def unguarded(source: str) -> list[str]:
    """Returns the extensions that Visual C++ would see."""
    found = []
    # For each open #if: whether its current branch is hidden, and whether all later ones are.
    branches: list[tuple[bool, bool]] = []
    for line in COMMENT_OR_LITERAL.sub("", source).splitlines():
        if directive := DIRECTIVE.match(line):
            word, suffix, rest = directive.groups()
            condition = {"def": "defined({})", "ndef": "!defined({})", None: "{}"}[suffix].format(rest.strip())
            taken = word != "if" and branches.pop()[1]
            if word != "endif":
                gnu_only = "||" not in condition and not GNU_ONLY.isdisjoint(condition.split(" && "))
                branches.append((taken or gnu_only, taken or condition == "defined(_MSC_VER)"))
        elif not any(hidden for hidden, _ in branches):
            found += [match[0] for match in EXTENSION.finditer(line)]
    return found


class Portability(unittest.TestCase):
    def test_every_extension_is_guarded(self) -> None:
        paths = [path for folder in ("src", "include_c", "tools", "examples/c") for path in (ROOT / folder).rglob("*")
                 if path.suffix in (".h", ".c", ".cpp")]
        self.assertTrue(paths)
        self.assertEqual([(str(path.relative_to(ROOT)), name)
                          for path in paths for name in unguarded(path.read_text(encoding="utf-8"))], [])

    def test_the_rule_refuses_what_it_should(self) -> None:
        for source in ["__builtin_ctz(1);", "__attribute__((flatten)) void f();", "[[gnu::cold]] void f();",
                       'asm volatile("nop");', "unsigned __int128 wide;", "#pragma GCC unroll 4",
                       "#ifdef _WIN32\nasm();\n#endif", "#ifdef _MSC_VER\nasm();\n#endif",
                       "#ifndef __GNUC__\nasm();\n#endif", "#ifdef __GNUC__\n#else\nasm();\n#endif",
                       "#ifdef __GNUC__\n#endif\nasm();", "#if A || B && defined(__GNUC__)\nasm();\n#endif"]:
            self.assertTrue(unguarded(source), source)

    def test_the_rule_allows_what_it_should(self) -> None:
        for source in ["// asm", 'f("asm");', "#ifdef _MSC_VER\n#else\nasm();\n#endif",
                       "#if A\n#elif B && defined(__GNUC__)\n#if C\nasm();\n#endif\n#endif"]:
            self.assertEqual(unguarded(source), [], source)
