import type { Line } from "../../model/station/line.js";
import type { Station } from "../../model/station/station.js";

/** A line on its way to another thread. A number stands for the station at that place in the line sent before. */
export type PackedLine = readonly (Station | number)[];

/**
 * One thread's end of an exchange of lines. Most gains change a few stations, and copying all of a long line for each
 * would take a tenth of the search's time. The other end must unpack every packed line, in the order of packing.
 */
export class LineChannel {
  private sent = new Map<Station, number>();
  private received: Line = [];

  pack(line: Line): PackedLine {
    const packed = line.map((station) => this.sent.get(station) ?? station);
    this.sent = new Map(line.map((station, place) => [station, place]));
    return packed;
  }

  unpack(packed: PackedLine): Line {
    this.received = packed.map((item) => (typeof item === "number" ? this.received[item] : item));
    return this.received;
  }
}
