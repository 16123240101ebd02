// What the kernel asks of its host: to take down a line, station by station.

export declare function beginStation(): void;
export declare function placeTask(task: i32, start: f64, worker: i32): void;
