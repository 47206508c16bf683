package repack;

import java.util.List;

/** A judgement of a layout as it stands, from {@link Instance#check}. It never changes. */
public final class Report {
  private final boolean valid;
  private final String fault;
  private final double tolerance;
  private final double worstOverlap;
  private final double density;
  private final int freePlaces;
  private final int addedUpperBound;
  private final List<String> warnings;

  Report(long report) {
    valid = Out.flag(report, Raw::report_valid);
    fault = Out.text(report, Raw::report_fault);
    tolerance = Out.real(report, Raw::report_tolerance);
    worstOverlap = Out.real(report, Raw::report_worst_overlap);
    density = Out.real(report, Raw::report_density);
    freePlaces = Out.count(report, Raw::report_free_places);
    addedUpperBound = Out.count(report, Raw::report_added_upper_bound);
    warnings = Out.texts(report, Raw::report_warning_count, Raw::report_warning);
  }

  /** Whether the layout keeps every distance, within the tolerance. */
  public boolean isValid() {
    return valid;
  }

  /** The disks at fault and by how much, as a sentence; empty if the layout is valid. */
  public String fault() {
    return fault;
  }

  /** The tolerance that applies. */
  public double tolerance() {
    return tolerance;
  }

  /** The most by which any distance is broken; 0 if none is. */
  public double worstOverlap() {
    return worstOverlap;
  }

  /** The area of the disks over that of the sheet. */
  public double density() {
    return density;
  }

  /** A number of disks that can surely be added with no move; 0 if the layout is not valid. */
  public int freePlaces() {
    return freePlaces;
  }

  /** A proven bound: no more can be added with no move. 0 if the layout is not valid. */
  public int addedUpperBound() {
    return addedUpperBound;
  }

  /** The warnings that the check gave. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Report[" + (valid ? "valid, density=" + density + ", freePlaces=" + freePlaces : fault) + "]";
  }
}
