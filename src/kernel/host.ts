// What the kernel asks of its host: to take down a line, station by station.

export declare function beginStation(): void;
/** With ways, `worker` has a bit for each of the team. */
export declare function placeTask(task: i32, start: f64, worker: i32, way: i32): void;
/** With ways, adds the next of the station's workers. */
export declare function hire(type: i32): void;
/** With models or margins, the host times the station anew, and has to know the units that it had. */
export declare function grantUnits(pool: i32, units: i32): void;
