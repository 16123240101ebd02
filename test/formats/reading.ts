import { type ReadOptions, readProblem } from "../../src/formats/read-problem.js";

export type Content = string | Uint8Array;

/** Reads a table. Each task is also put in short: its id, its time, `<predecessor` and `@resource`. */
export async function read(content: Content, options: ReadOptions = {}) {
  const notes: string[] = [];
  const problem = await readProblem(content, { cycleTime: 9999, onNote: (note) => notes.push(note), ...options });
  const tasks = problem.tasks.map(({ id, time, predecessors = [], resources = [] }) =>
    [id, time, ...predecessors.map((from) => `<${from}`), ...resources.map((tool) => `@${tool}`)].join(" "),
  );
  return { problem, tasks, notes: notes.join("\n") };
}

const encoders = new Map<string, Map<string, number[]>>();

/** Text in a legacy encoding, by trying every sequence of one or two bytes in its decoder. */
export function encode(text: string, encoding: string): Uint8Array {
  if (!encoders.has(encoding)) {
    const bytesOf = new Map<string, number[]>();
    const decoder = new TextDecoder(encoding);
    const isWide = !/^(windows|koi8|ibm)/.test(encoding);
    for (let code = isWide ? 0xfefe : 0xff; code >= 0; code = code === 0x8100 ? 0xff : code - 1) {
      const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
      bytesOf.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
    }
    encoders.set(encoding, bytesOf);
  }
  const bytesOf = encoders.get(encoding);
  // Windows-1258 writes most Vietnamese letters as a letter and a tone mark.
  const withTone = (letter: string) => {
    const [tone] = /[\u0300\u0301\u0303\u0309\u0323]/.exec(letter.normalize("NFD"));
    return [...bytesOf.get(letter.normalize("NFD").replace(tone, "").normalize()), ...bytesOf.get(tone)];
  };
  return Uint8Array.from([...text].flatMap((letter) => bytesOf.get(letter) ?? withTone(letter)));
}

/** The headers for id, name, time in seconds and predecessors; the word for a total; and the usual encoding. */
export const LANGUAGES = {
  English: ["ID", "Name", "Time (s)", "Predecessors", "Total", "windows-1252"],
  Italian: ["Attività", "Descrizione", "Durata (secondi)", "Precedenze", "Totale", "windows-1252"],
  Polish: ["Nr operacji", "Nazwa czynności", "Czas trwania [s]", "Operacje poprzedzające", "Razem", "windows-1250"],
  Russian: ["№ операции", "Наименование", "Время, с", "Предшествующие операции", "Итого", "windows-1251"],
  Indonesian: ["Elemen Kerja", "Uraian", "Waktu Baku (detik)", "Pendahulu", "Jumlah", "windows-1252"],
  Vietnamese: ["Mã công đoạn", "Tên công đoạn", "Thời gian (giây)", "Công việc trước", "Tổng", "windows-1258"],
  Chinese: ["工序编号", "工序名称", "标准工时（秒）", "紧前工序", "合计", "gb18030"],
  "traditional Chinese": ["作業編號", "作業名稱", "作業時間(秒)", "前置作業", "合計", "big5"],
  Japanese: ["作業番号", "作業内容", "所要時間（秒）", "先行作業", "合計", "shift_jis"],
  Korean: ["작업 번호", "작업명", "소요시간(초)", "선행작업", "합계", "euc-kr"],
};
