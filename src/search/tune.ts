const given = JSON.parse(process.env.TUNE ?? "{}") as Record<string, number>;
export const T = (name: string, value: number): number => given[name] ?? value;
