using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;

// Prints what a program can use of the assembly at the given path, one fact a line. It leaves out what the
// framework's types declare.
static class Members {
  const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance |
                           BindingFlags.Static | BindingFlags.FlattenHierarchy;

  static void Main(string[] arguments) {
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    Assembly assembly = Assembly.LoadFrom(arguments[0]);
    Console.WriteLine("the assembly is " + assembly.FullName);
    foreach (Type type in assembly.GetExportedTypes()) {
      foreach (string fact in OfType(type).Concat(OfMembers(type))) Console.WriteLine(type + fact);
    }
  }

  static IEnumerable<string> OfType(Type type) {
    if (type.IsEnum) {
      yield return " is an enum of " + Enum.GetUnderlyingType(type);
      yield break;
    }
    yield return type.IsValueType ? " is a struct" : type.IsInterface ? " is an interface" : " is a class";
    if (!type.IsSealed)
      yield return " is not sealed";
    Type parent = type.BaseType;
    for (; parent?.Assembly == type.Assembly; parent = parent.BaseType) yield return " is a " + parent;
    if (parent != null && parent != typeof(object))
      yield return " is a " + parent;
    foreach (Type face in type.GetInterfaces().Except(parent?.GetInterfaces() ?? Type.EmptyTypes)) {
      if (face.IsVisible)
        yield return " is a " + face;
    }
  }

  // Properties and events are among the methods, as their accessors.
  static IEnumerable<string> OfMembers(Type type) {
    foreach (MemberInfo member in type.GetMembers(All)) {
      if (member.DeclaringType.Assembly != type.Assembly)
        continue;
      if (member is FieldInfo field && field.IsPublic && !field.IsSpecialName) {
        yield return $".{field.Name}: {(field.IsStatic ? "static " : "")}{field.FieldType}{Value(field)}";
      }
      if (member is MethodBase code && (code.IsPublic || code.IsFamily)) {
        string name = $".{code.Name}({string.Join(", ", code.GetParameters().Select(Parameter))})";
        yield return $"{name}: {(code.IsPublic ? "" : "protected ")}{(code.IsStatic ? "static " : "")}" +
            ((code as MethodInfo)?.ReturnType ?? type);
      }
    }
  }

  // Constants, and the names and defaults of parameters, are compiled into the caller.
  static string Value(FieldInfo field) {
    if (!field.IsLiteral)
      return "";
    bool limit = !field.DeclaringType.IsEnum && field.Name.StartsWith("Max", StringComparison.Ordinal);
    return (limit ? " >= " : " = ") + field.GetRawConstantValue();
  }

  static string Parameter(ParameterInfo parameter) {
    string many = parameter.IsDefined(typeof(ParamArrayAttribute)) ? "params " : "";
    string value = parameter.IsOptional ? " = " + (parameter.RawDefaultValue ?? "default") : "";
    return $"{many}{parameter.ParameterType} {parameter.Name}{value}";
  }
}
