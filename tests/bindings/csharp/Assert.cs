using System;
using System.Collections.Generic;
using System.Linq;
using Repack;

static class Assert {
  public static void True(bool condition, string what) {
    if (!condition)
      throw new Exception($"Not so: {what}");
  }

  public static void Equal<T>(T expected, T actual) => True(Equals(expected, actual),
                                                            $"{expected} == {actual}");

  public static void Items<T>(IEnumerable<T> actual, params T[] expected) {
    T[] items = actual.ToArray();
    True(items.SequenceEqual(expected), $"[{string.Join(", ", expected)}] == [{string.Join(", ", items)}]");
  }

  public static void Near(double expected, double actual) {
    True(Math.Abs(expected - actual) < 1e-6, $"{actual} is near {expected}");
  }

  public static void Contains(string part, string text) => True(text.Contains(part),
                                                                $"'{text}' has '{part}'");

  public static T Throws<T>(Action action)
      where T : Exception {
    try {
      action();
    } catch (T thrown) {
      return thrown;
    }
    throw new Exception($"No {typeof(T).Name} was thrown.");
  }

  public static void Refused(ErrorCode code, string cause, Action action) {
    RepackException thrown = Throws<RepackException>(action);
    Equal(code, thrown.Code);
    Contains(cause, thrown.Message);
  }
}
