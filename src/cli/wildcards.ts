import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";

/** The files that `*` and `?` stand for, where no shell has put them in, as on Windows. Without a match, a name stays. */
export async function expandWildcards(names: readonly string[]): Promise<string[]> {
  const lists = names.map(async (name) => {
    if (!/[*?]/.test(name) || existsSync(name)) return [name];
    const { escapePath, glob } = await import("tinyglobby");
    const pattern = name.replaceAll(sep, "/").replace(/[^*?/]+/g, escapePath);
    const files = await glob(pattern, { absolute: isAbsolute(name), expandDirectories: false });
    return files.length > 0 ? files : [name];
  });
  return (await Promise.all(lists)).flat();
}
