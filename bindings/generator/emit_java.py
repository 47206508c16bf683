"""Writes Java's enums, and for each class a package-private base class with its generated members."""
import html

from header import Enumeration, Parameter
from model import FLAG, OWNERS_OF_GETTERS, OWNERS_OF_OPTIONS, SECONDS, TEXT, Api, Member, camel, pascal, translate

# For each C type: the Java type, how a Java value is passed to C, and how a C getter is called on the handle p.
TYPES = {
    "double": ("double", "{}", "Out.real(p, {})"),
    "int32_t": ("int", "{}", "Out.code(p, {})"),
    "int64_t": ("int", "{}", "Out.count(p, {})"),
    "uint64_t": ("long", "{}", "Out.wide(p, {})"),
    "repack_work": ("long", "{}", "Out.wide(p, {})"),
    FLAG: ("boolean", "{} ? 1 : 0", "Out.flag(p, {})"),
    SECONDS: ("java.time.Duration", "Out.seconds({})", "Out.duration(Out.real(p, {}))"),
    TEXT: ("String", "{}", "Out.text(p, {})"),
}
# The names that differ from the header's. Java reserves the word "yield".
RENAMED = {"code": "error_code", "seconds": "elapsed", "yield": "area_yield"}

# What a value from a later release of the library becomes. In any other enum it is an error.
UNKNOWN = {"code": "INTERNAL", "stop": "OTHER"}
# The constant OTHER keeps the ordinal that it was released with, so later enumerators come after it.
ORDINAL_OF_OTHER = {"stop": 9}


def _doc(text: str) -> str:
    return f"/** {translate(html.escape(text, quote=False), camel, '<code>{}</code>')} */"


def _type(c_type: str) -> tuple[str, str, str]:
    name = c_type.removeprefix("repack_")
    enum = pascal(RENAMED.get(name, name))
    return TYPES.get(c_type, (enum, f"{enum}.value({{}})", f"{enum}.of(Out.code(p, {{}}))"))


def _enum(api: Api, enumeration: Enumeration) -> str:
    name, enum = enumeration.name, _type(enumeration.name)[0]
    argument = api.functions[f"{name}_name"].parameters[0].name
    constants = [f"{_doc(each.doc)}\n  {each.name.upper()}({each.value})" for each in enumeration.enumerators]
    cases = "".join(f"      case {each.value}: return {each.name.upper()};\n" for each in enumeration.enumerators)
    unknown = f"return {UNKNOWN[name]}" if name in UNKNOWN else f'throw Out.unknown("{enum}", value)'
    label = f"Raw.{name}_name(value)"
    if name in ORDINAL_OF_OTHER:
        constants.insert(ORDINAL_OF_OTHER[name], "/** A value from a later release of the library. */\n  OTHER(-1)")
        label = f'this == OTHER ? "other" : {label}'
    lookups = ""
    for function in api.lookups(name):
        doc, signature, text = "The constant with this `label()`.", "fromLabel(String label)", "label"
        if function.name.endswith("_path"):
            doc, signature, text = function.doc, "fromPath(java.nio.file.Path path)", "Text.of(path)"
        lookups += f"""
  {_doc(doc)}
  public static {enum} {signature} {{
    int[] out = new int[1];
    Raw.{function.name}({text}, out);
    return of(out[0]);
  }}
"""
    separator = ",\n  "
    return f"""{_doc(enumeration.doc)}
public enum {enum} {{
  {separator.join(constants)};

  private final int value;

  {enum}(int value) {{ this.value = value; }}

  /** Its name in files, on the command line and in the C API. */
  public String label() {{ return {label}; }}
{lookups}
  static int value({enum} constant) {{ return java.util.Objects.requireNonNull(constant, "{argument}").value; }}

  static {enum} of(int value) {{
    switch (value) {{
{cases}      default: {unknown};
    }}
  }}
}}
"""


def _method(doc: str, signature: str, result: str) -> str:
    return f"\n  {_doc(doc)}\n  public {signature} {{\n    return {result};\n  }}\n"


def _getters(api: Api, owner: str) -> str:
    """A report copies its values when it is made. The other classes ask their handle each time."""
    code, copies = "", ""
    for getter in api.getters(owner):
        for index, (name, doc) in enumerate(getter.parts()):
            c_type = getter.values[index].type
            java_type, _, call = _type(c_type)
            call = call if len(getter.values) == 1 else f"Out.pair(p, {{}})[{index}]"
            call = call.format(f"Raw::{getter.function}")
            name = camel(f"is_{name.removeprefix('get_')}" if c_type == FLAG else RENAMED.get(name, name))
            if owner == "report":
                code += f"\n  private final {java_type} {name};\n"
                copies += f"    {name} = {call};\n"
            code += _method(doc, f"{java_type} {name}()", name if owner == "report" else f"get(p -> {call})")
    if owner == "report":
        return f"  GeneratedReport(long p) {{\n{copies}  }}\n{code}"
    return f"  abstract <T> T get(java.util.function.LongFunction<T> body);\n{code}"


def _setter(owner: str, name: str, setter: Member) -> str:
    def java_name(value: Parameter) -> str:
        return "limit" if value.type == SECONDS else camel(value.name)

    parameters = ", ".join(f"{_type(value.type)[0]} {java_name(value)}" for value in setter.values)
    arguments = "".join(", " + _type(value.type)[1].format(java_name(value)) for value in setter.values)
    # Options keep the latest call for each key: see Settings.java. Each call that adds something has its own key.
    added = [java_name(value) for value in setter.values if setter.name.startswith("add_")]
    key = ' + " " + '.join([f'"{setter.name}"', *added]) + ", " if owner in OWNERS_OF_OPTIONS else ""
    unsigned = " It is read as unsigned." if any(value.type == "uint64_t" for value in setter.values) else ""
    return _method(setter.doc + unsigned, f"{pascal(owner)} {camel(name)}({parameters})",
                   f"set({key}p -> Raw.{setter.function}(p{arguments}))")


def _options(api: Api, owner: str) -> str:
    code = f"  abstract {pascal(owner)} set(String key, java.util.function.LongConsumer setter);\n"
    for setter in api.setters(owner):
        name = setter.name.removeprefix("set_")
        code += _setter(owner, name, setter)
        # A Duration cannot be infinite.
        if [value.type for value in setter.values] == [SECONDS]:
            code += _method(f"Sets `{camel(name)}` to infinity.", f"{pascal(owner)} no{pascal(name)}()",
                            f'set("{setter.name}", p -> Raw.{setter.function}(p, Double.POSITIVE_INFINITY))')
    return code


def files(api: Api) -> dict[str, str]:
    members = {owner: _getters(api, owner) for owner in OWNERS_OF_GETTERS}
    members |= {owner: _options(api, owner) for owner in OWNERS_OF_OPTIONS}
    members["options"] += _getters(api, "options")
    members["instance"] += "\n  abstract Instance set(java.util.function.LongConsumer body);\n"
    members["instance"] += "".join(_setter("instance", setter.name, setter) for setter in api.setters("instance"))
    types = {_type(each.name)[0]: _enum(api, each) for each in api.enumerations.values()}
    for owner, code in members.items():
        types[f"Generated{pascal(owner)}"] = f"abstract class Generated{pascal(owner)} {{\n{code}}}\n"
    return {f"{name}.java": f"// Generated from repack.h. Do not edit.\npackage repack;\n\n{code}"
            for name, code in types.items()}
