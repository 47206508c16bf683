"""Writes C#'s enums and their names, and the generated part of each partial class."""
import html

from header import Enumeration
from model import (FLAG, OWNERS_OF_GETTERS, OWNERS_OF_OPTIONS, SECONDS, TEXT, Api, Member, Option, pascal,
                   translate)

# For each C type: the C# type, how a C# value and its name are passed to C, and how a C getter is called.
TYPES = {
    "double": ("double", "{}", "handle.Get<double>({})"),
    "int32_t": ("int", "{}", "handle.Get<int>({})"),
    "int64_t": ("int", "{}", "handle.GetCount({})"),
    "uint64_t": ("ulong", "{}", "handle.Get<ulong>({})"),
    "repack_work": ("long", "{}", "handle.Get<long>({})"),
    FLAG: ("bool", "{} ? 1 : 0", "handle.Get<int>({}) != 0"),
    SECONDS: ("TimeSpan", "Seconds.Of({})", "Seconds.ToTimeSpan(handle.Get<double>({}))"),
    TEXT: ("string", 'Utf8.Terminated({}, "{}")', "handle.GetText({})"),
}
# The names of types, enumerators and getters that differ from the header's.
RENAMED = {"repack_code": "ErrorCode", "repack_rows": "RowDirection", "repack_action": "StepAction", "io": "IO",
           "seconds": "Elapsed"}
# A number that is an option is nullable. These two were released without that, and their default is 0.
NOT_NULLABLE = ["epsilon", "threads"]


def _doc(text: str, tag: str = "summary") -> str:
    return f"    /// <{tag}>{translate(html.escape(text, quote=False), pascal, '<c>{}</c>')}</{tag}>\n"


def _type(c_type: str) -> tuple[str, str, str]:
    enum = RENAMED.get(c_type, pascal(c_type.removeprefix("repack_")))
    return TYPES.get(c_type, (enum, "(int){}", f"({enum})handle.Get<int>({{}})"))


def _call(setter: Member, values: list[str], name: str) -> str:
    """A statement that passes C# values to a setter. An exception names a bad string by `name`."""
    arguments = "".join(_type(c.type)[1].format(value, name) + ", " for c, value in zip(setter.values, values))
    return f"handle.Do((self, error) => Raw.repack_{setter.function}(self, {arguments}error));"


def _enum(api: Api, c_type: str, enumeration: Enumeration) -> str:
    enum = _type(c_type)[0]
    argument = api.functions[f"{enumeration.name}_name"].parameters[0].name
    constants = "".join(f"{_doc(each.doc)}    {RENAMED.get(each.name, pascal(each.name))} = {each.value},\n"
                        for each in enumeration.enumerators)
    names = _doc("Its name in files, on the command line and in the C API.")
    names += (f"    public static string ToName(this {enum} {argument}) =>\n"
              f"        Utf8.Decode(Raw.repack_{enumeration.name}_name((int){argument}));\n")
    for function in api.lookups(enumeration.name):
        text = function.parameters[0].name
        doc, method = function.doc, pascal(function.name)
        if text == "name":
            doc, method = "The value of this name.", f"Parse{enum}"
        names += f"""{_doc(doc)}    /// <exception cref="RepackException">There is none.</exception>
    public static {enum} {method}(string {text}) {{
      Call.Check(Raw.repack_{function.name}(Utf8.Terminated({text}, "{text}"), out int value, Call.Error));
      return ({enum})value;
    }}
"""
    return (f"{_doc(enumeration.doc)[2:]}  public enum {enum} {{\n{constants}  }}\n\n"
            f"  public static partial class Names {{\n{names}  }}\n")


def _properties(api: Api, owner: str) -> str:
    """A report copies its values when it is made. An instance reads and changes its handle under a lock."""
    code, copies = "", ""
    for getter in api.getters(owner):
        setter = api.setter_of(owner, getter)
        names = [f"Is{pascal(name)}" if getter.values[0].type == FLAG else RENAMED.get(name, pascal(name))
                 for name, _ in getter.parts()]
        for index, (_, doc) in enumerate(getter.parts()):
            csharp_type, _, call = _type(getter.values[index].type)
            call = call if len(names) == 1 else f"Pair.Of(handle, {{}}).{'XY'[index]}"
            call = call.format(f"Raw.repack_{getter.function}")
            accessors = f"get {{ return Read(() => {call}); }}" if owner == "instance" else f"get {{ return {call}; }}"
            code += _doc(doc)
            if owner == "report":
                accessors = "get; private set;"
                copies += f"      {names[index]} = {call};\n"
            elif setter:
                values = ["value" if name == names[index] else name for name in names]
                accessors += f"\n      set {{ Edit(() => {{ {_call(setter, values, names[index])} }}); }}"
                code += _doc(setter.doc, "remarks")
            code += f"    public {csharp_type} {names[index]} {{\n      {accessors}\n    }}\n\n"
    return code + (f"    private void CopyFrom(Handle handle) {{\n{copies}    }}\n" if copies else "")


def _option(api: Api, option: Option) -> tuple[str, list[str]]:
    """The option's properties, and the statements that pass them to C."""
    setter, name = option.setter, pascal(option.name)
    c_type = setter.values[-1].type
    csharp_type = _type(c_type)[0]
    if option.is_table:
        table = f"Dictionary<string, {csharp_type}>"
        doc = f"{setter.doc} Each key is a `{setter.values[0].name}`."
        return (f"{_doc(doc)}    public I{table} {name} {{ get; private set; }} = new {table}();\n\n"
                f"    private void Unshare{name}() {{ {name} = new {table}({name}); }}\n\n",
                [f"foreach (var entry in {name}) {_call(setter, ['entry.Key', 'entry.Value'], name)}"])

    nullable = not (c_type == FLAG or c_type in api.enumerations or option.name in NOT_NULLABLE)
    wrapped = nullable and c_type != TEXT
    names = [pascal(part) for part, _ in setter.parts()]
    rivals = [pascal(part) for part, _ in option.rival.parts()] if option.rival else []
    code, statements = "", []
    for part, (_, doc) in zip(names, setter.parts()):
        doc = doc.replace(f"`{setter.values[0].name}`", "`value`")
        doc = doc.replace(f"repack_{option.rival.function}", " and ".join(rivals)) if option.rival else doc
        doc += f" Give {' and '.join(names)} together." if len(names) == 2 else ""
        doc += " Infinity is `Timeout.InfiniteTimeSpan`." if c_type == SECONDS else ""
        if nullable:
            doc += f" If null: {option.clear.doc}" if option.clear else " Null keeps the default."
        code += f"{_doc(doc)}    public {csharp_type}{'?' if wrapped else ''} {part} {{ get; set; }}\n\n"
    if rivals:
        statements.append(f"RefuseIf({name} != null && ({' || '.join(f'{rival} != null' for rival in rivals)}), "
                          f'"{name} cannot be given with {" or ".join(rivals)}");')
    if len(names) == 2:
        statements.append(f'RefuseIf({names[0]}.HasValue != {names[1]}.HasValue, '
                          f'"{" and ".join(names)} must be given together");')
    call = _call(setter, [f"{part}.Value" if wrapped else part for part in names], name)
    call = f"if ({names[0]} != null) {call}" if nullable else call
    if option.set_all:
        code += _doc(f"As the value of `{name}`: {option.set_all.doc}")
        code += f"    public const int All{name} = int.MaxValue;\n\n"
        call = f"if ({name} == All{name}) {_call(option.set_all, [], name)}\n      else {call}"
    return code, [*statements, call]


def _options(api: Api, owner: str) -> str:
    # An option with a rival goes first, so that the clash is reported and not the rival's missing half.
    options = [_option(api, option) for option in sorted(api.options(owner), key=lambda option: not option.rival)]
    body = "".join(f"      {statement}\n" for _, statements in options for statement in statements)
    return "".join(code for code, _ in options) + f"    private void CopyTo(Handle handle) {{\n{body}    }}\n"


def files(api: Api) -> dict[str, str]:
    members = {owner: _properties(api, owner) for owner in OWNERS_OF_GETTERS}
    members |= {owner: _options(api, owner) for owner in OWNERS_OF_OPTIONS}
    types = [_enum(api, c_type, enumeration) for c_type, enumeration in api.enumerations.items()]
    types += [f"  public sealed partial class {pascal(owner)} {{\n{code}  }}\n" for owner, code in members.items()]
    return {"Generated.cs": "// Generated from repack.h. Do not edit.\nusing System;\n"
                            "using System.Collections.Generic;\nusing Repack.Native;\n"
                            "using static Repack.Native.Call;\n\nnamespace Repack {\n\n" + "\n".join(types) + "\n}\n"}
