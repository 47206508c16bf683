using System;
using System.Runtime.Serialization;

namespace Repack {

  /// <summary>A refused call, which has changed nothing. The message names the cause.</summary>
  [Serializable]
  public sealed class RepackException : Exception {
    internal RepackException(ErrorCode code, string message) : base(message) { Code = code; }

    // Plug-in hosts on .NET Framework pass exceptions between application domains.
    private RepackException(SerializationInfo info, StreamingContext context) : base(info, context) {
      Code = (ErrorCode)info.GetInt32(nameof(Code));
    }

    /// <summary>The kind of failure.</summary>
    public ErrorCode Code { get; }

    /// <summary>Stores the exception with its code.</summary>
    public override void GetObjectData(SerializationInfo info, StreamingContext context) {
      base.GetObjectData(info, context);
      info.AddValue(nameof(Code), (int)Code);
    }
  }

}
