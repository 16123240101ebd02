// What the kernel asks of its host: to take down a line, station by station.

export declare function beginStation(): void;
export declare function placeTask(task: i32, start: f64, worker: i32): void;
/** With models or margins, the host times the station anew, and has to know the units that it had. */
export declare function grantUnits(pool: i32, units: i32): void;
