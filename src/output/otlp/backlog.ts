/** What one request carries. `count` is of data points or log records. */
export interface Batch<T> {
  count: number;
  payload: T;
}

/** One poll, or one gathering of traps. */
export interface Parcel<T> {
  readonly lane: string;
  readonly addedAt: number;
  readonly batches: Iterator<Batch<T>>;
  /** Made, and not yet answered. */
  current?: Batch<T> | undefined;
  /** The count of all that is still to be delivered. */
  left: number;
}

/**
 * Parcels that wait. Those of one lane go in order and one at a time, because Prometheus refuses a sample that is
 * older than its series' last. Lanes take turns, so that a large device does not hold the others up.
 */
export class Backlog<T> {
  /** The sum of `left`. */
  count = 0;
  /** Oldest first. */
  private readonly parcels = new Set<Parcel<T>>();
  private readonly lanes = new Map<string, Set<Parcel<T>>>();
  private readonly readyLanes = new Set<string>();
  private readonly taken = new Set<Parcel<T>>();

  get size(): number {
    return this.parcels.size;
  }

  get hasReady(): boolean {
    return this.readyLanes.size > 0;
  }

  add(parcel: Parcel<T>): void {
    if (!this.lanes.has(parcel.lane)) {
      this.lanes.set(parcel.lane, new Set());
      this.readyLanes.add(parcel.lane);
    }
    this.lanes.get(parcel.lane)!.add(parcel);
    this.parcels.add(parcel);
    this.count += parcel.left;
  }

  /** The next parcel to send from. Its lane is held until `release`. */
  take(): Parcel<T> {
    const [lane] = this.readyLanes;
    const [parcel] = this.lanes.get(lane!)!;
    this.readyLanes.delete(lane!);
    this.taken.add(parcel!);
    return parcel!;
  }

  /** `finished` is the count that needs no more sending. */
  release(parcel: Parcel<T>, finished: number): void {
    this.taken.delete(parcel);
    this.readyLanes.add(parcel.lane);
    parcel.left -= finished;
    this.count -= finished;
    if (parcel.left <= 0) this.remove(parcel);
  }

  /** Removes the oldest parcels that are not taken, for as long as `unwanted` says. Returns the count that they held. */
  shed(unwanted: (parcel: Parcel<T>) => boolean): number {
    const before = this.count;
    for (const parcel of this.parcels) {
      if (this.taken.has(parcel)) continue;
      if (!unwanted(parcel)) break;
      this.remove(parcel);
    }
    return before - this.count;
  }

  private remove(parcel: Parcel<T>): void {
    const lane = this.lanes.get(parcel.lane)!;
    lane.delete(parcel);
    this.parcels.delete(parcel);
    this.count -= parcel.left;
    if (lane.size > 0) return;
    this.lanes.delete(parcel.lane);
    this.readyLanes.delete(parcel.lane);
  }
}
