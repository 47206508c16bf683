"""Writes TypeScript's enumerations and options, the signature of each C function, and the list of exports."""
from header import Function
from model import FLAG, OWNERS_OF_OPTIONS, TEXT, Api, Option, camel, pascal, translate

# How native.ts passes each C type. Handles, callbacks and enumerations are all 32-bit integers in WebAssembly.
KINDS = {"double": "f64", "repack_seconds": "f64", "int64_t": "i64", "repack_work": "i64", "uint64_t": "u64",
         "uint8_t": "u8", FLAG: "flag", TEXT: "text", "char": "u8"}
TYPES = {"f64": "number", "i64": "number", "u64": "number | bigint", "i32": "number", "flag": "boolean",
         "text": "string"}
ARRAYS = {"f64": "Float64Array", "i64": "BigInt64Array", "i32": "Int32Array", "u8": "Uint8Array"}
# Each worker runs one thread, so the package has `workers` in place of this.
OMITTED = ["threads"]


def _kind(c_type: str) -> str:
    return KINDS.get(c_type, KINDS.get(c_type.removeprefix("const "), "i32"))


def _signature(function: Function) -> str:
    parameters = ", ".join(f'["{each.mark or "IN"}", "{_kind(each.type)}", {each.width}]'
                           for each in function.arguments)
    returns = "code" if function.can_fail else _kind(function.returns)
    return f'  {function.name}: {{ returns: "{returns}", parameters: [{parameters}] }},\n'


def _declaration(function: Function) -> str:
    """Outputs are returned: one by itself, and several as a tuple. For bytes, that is their address."""
    inputs, outputs = [], []
    if not function.can_fail and function.returns != "void":
        outputs.append(TYPES[_kind(function.returns)])
    for each in function.arguments:
        kind = _kind(each.type)
        if each.mark in ("", "IN_ARRAY"):
            inputs.append(f"{camel(each.name)}: {(ARRAYS if each.mark else TYPES)[kind]}")
        else:
            outputs.append("number" if each.mark == "OUT_BYTES" else (TYPES if each.mark == "OUT" else ARRAYS)[kind])
    result = "void" if not outputs else outputs[0] if len(outputs) == 1 else f"[{', '.join(outputs)}]"
    return f"  {function.name}({', '.join(inputs)}): {result};\n"


def _option(api: Api, option: Option) -> tuple[str, str]:
    """The option's property, and its entry in the table from which options.ts sets it."""
    kinds = [value.type.removeprefix("repack_") if value.type in api.enumerations else _kind(value.type)
             for value in option.setter.values]
    types = [TYPES.get(kind, pascal(kind)) for kind in kinds]
    doc = option.setter.doc
    if option.is_table:
        form, own = "table", f"Readonly<Record<string, {types[1]}>>"
    elif len(types) == 2:
        form, own = "pair", "readonly [number, number]"
        doc += f" It is `[{', '.join(value.name for value in option.setter.values)}]`."
    else:
        form, own = "value", types[0] + (' | "all"' if option.set_all else "")
    setters = f'setter: "{option.setter.function}"' + (f', all: "{option.set_all.function}"' if option.set_all else "")
    name = camel(option.name)
    return (f"  /** {translate(doc, camel, '`{}`')} */\n  {name}?: {own} | undefined;\n",
            f'  {name}: {{ form: "{form}", kind: "{kinds[-1]}", {setters} }},\n')


def _options(api: Api) -> tuple[str, str]:
    """The interfaces and the tables. Options are split into those of every run, and those of `solve` alone."""
    general, reading = ([option for option in api.options(owner) if option.name not in OMITTED]
                        for owner in OWNERS_OF_OPTIONS)
    limits = [option for option in general if option.setter.section == "Options of every run"]
    groups = {"Limits": limits, "Question": [option for option in general if option not in limits], "Reading": reading}
    interfaces, tables = "", ""
    for name, options in groups.items():
        properties, entries = zip(*(_option(api, option) for option in options))
        interfaces += f"export interface {name} {{\n{''.join(properties)}}}\n\n"
        tables += f"export const {name.lower()}Setters = {{\n{''.join(entries)}}} as const;\n\n"
    return interfaces, tables


def files(api: Api) -> dict[str, str]:
    start = "// Generated from repack.h. Do not edit.\n\n"
    interfaces, tables = _options(api)
    types, values = "", ""
    for each in api.enumerations.values():
        names = {item.label: item.value for item in each.enumerators}
        docs = "".join(f" * - `{name}`: {item.doc}\n" for name, item in zip(names, each.enumerators))
        union = " | ".join(f'"{name}"' for name in names)
        types += f"/**\n * {each.doc}\n{docs} */\nexport type {pascal(each.name)} = {union};\n\n"
        values += f"  {each.name}: {names},\n"
    functions = api.functions.values()
    return {
        "types.ts": start + types + interfaces,
        "tables.ts": f"{start}export const enumerations = {{\n{values}}} as const;\n\n{tables}"
                     f"export const signatures = {{\n{''.join(map(_signature, functions))}}} as const;\n\n"
                     f"export interface Functions {{\n{''.join(map(_declaration, functions))}}}\n",
        "exports.txt": "".join(f"_{name}\n" for name in ["malloc", "free", *(f"repack_{f}" for f in api.functions)]),
    }
