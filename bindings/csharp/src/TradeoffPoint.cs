namespace Repack {

  /// <summary>One row of <see cref="Result.Tradeoff"/>.</summary>
  public struct TradeoffPoint {
    internal TradeoffPoint(int moves, int added) {
      Moves = moves;
      Added = added;
    }

    /// <summary>A number of moves.</summary>
    public int Moves { get; }

    /// <summary>How many disks were found to fit with that many moves.</summary>
    public int Added { get; }
  }

}
