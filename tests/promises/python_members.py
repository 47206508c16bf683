"""usage: python_members.py STAGE

Prints a fact for each public name of the Python package in STAGE, so worded that an addition takes none away.
"""
import enum
import importlib
import inspect
import sys


def facts_of(name, member):
    yield name
    if isinstance(member, property) and member.fset:
        yield f"{name} can be set"
    if not inspect.isroutine(member) or not getattr(member, "__module__", "").startswith("repack"):
        return
    parameters = list(inspect.signature(member).parameters.values())
    for place, parameter in enumerate(parameters):
        yield f"{name} takes {parameter.name}" + ("" if parameter.kind == parameter.KEYWORD_ONLY else f" at {place}")
    yield f"{name} needs only ({', '.join(each.name for each in parameters if each.default is each.empty)})"


def main(stage):
    sys.path.insert(0, stage)
    repack = importlib.import_module("repack")
    for name in repack.__all__:
        value = getattr(repack, name)
        yield from facts_of(name, value)
        if not inspect.isclass(value):
            continue
        public = [base for base in value.__mro__[1:] if base.__module__ in ("builtins", "repack")]
        yield from (f"{name} is a {base.__name__}" for base in public)
        yield from (f"{name} has {field} at {place}" for place, field in enumerate(getattr(value, "_fields", ())))
        yield from (f"{name}.{field}" for field in getattr(value, "__dataclass_fields__", ()))
        if issubclass(value, enum.Enum):
            yield from (f"{name}.{each.name} is {each.value}" for each in value)
            continue
        # What a class inherits from Python itself differs between Python's versions.
        own = {key for base in value.__mro__ if base.__module__.startswith("repack") for key in vars(base)}
        for key in own:
            if not key.startswith("_") or (key == "__init__" and name in ("Instance", "Inventory", "Control")):
                yield from facts_of(f"{name}.{key}", getattr(value, key))


if __name__ == "__main__":
    print("\n".join(main(sys.argv[1])))
