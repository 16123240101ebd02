// The words that tables use, in English, Turkish, German, French, Spanish and Portuguese, in that order.
// A word that an earlier language shares is not repeated.
// Case, accents and regular plurals need no entry of their own. More languages are in other-languages.ts.

export type Concept = keyof typeof SYNONYMS;

/** The words of which headers and labels are made, by what they stand for. */
export const SYNONYMS = {
  task: [
    "task operation op activity element step job process",
    "görev iş işlem operasyon eleman faaliyet aktivite adım",
    "aufgabe vorgang vorgänge arbeitsgang arbeitsgänge avo tätigkeit schritt",
    "tâche activité étape",
    "tarea operación actividad elemento paso",
    "tarefa operação operações atividade etapa",
  ],
  id: ["id code number no num nr ref #", "kod numara", "nummer kennung", "numéro n référence", "código", "cód"],
  sequence: [
    "sequence seq order item index sl sr",
    "sıra",
    "reihenfolge pos position lfd",
    "ordre",
    "secuencia orden",
    "sequência ordem",
  ],
  name: [
    "name title label",
    "ad adı isim ismi",
    "bezeichnung benennung",
    "nom libellé désignation intitulé",
    "nombre",
    "nome",
  ],
  description: ["description desc", "açıklama tanım", "beschreibung", "descriptif", "descripción", "descrição"],
  time: ["time duration", "süre zaman", "zeit dauer", "temps durée", "tiempo duración", "tempo duração"],
  predecessor: [
    "predecessor pred precedence precedent preceding preceded prerequisite dependency dependencies depends previous",
    "öncül öncel öncelik önceki",
    "vorgänger vorrang",
    "prédécesseur antériorité antécédent antérieur",
    "predecesor predecesora precedencia antecesor",
    "predecessora antecessor antecessora dependência",
  ],
  successor: [
    "successor succ follower following followed next",
    "ardıl sonraki",
    "nachfolger",
    "successeur suivant",
    "sucesor sucesora siguiente",
    "sucessor sucessora",
  ],
  resource: [
    "resource tool tooling machine equipment mc",
    "kaynak kaynağı ekipman makine makina alet teçhizat takım",
    "ressource werkzeug maschine betriebsmittel ausrüstung",
    "outil outillage équipement matériel",
    "recurso herramienta máquina equipo",
    "ferramenta equipamento",
  ],
  cost: ["cost price wage salary", "maliyet fiyat", "kosten preis", "coût prix", "coste costo precio", "custo preço"],
  from: ["from before source", "önce", "von", "avant", "desde origen antes", "origem"],
  to: ["to after target", "sonra", "nach", "vers à après", "hasta destino después", "para depois"],
  cycle: ["cycle takt", "çevrim", "zyklus", "ciclo"],
  station: ["station workstation ws assignment", "istasyon", "poste", "estación puesto", "estação estações posto"],
  worker: [
    "worker operator manpower headcount staff",
    "işçi çalışan",
    "werker mitarbeiter arbeiter",
    "opérateur ouvrier",
    "trabajador operario",
    "trabalhador operador",
  ],
  copy: ["copy copies parallel", "kopya paralel", "kopie", "copie parallèle", "copia paralelo paralela"],
  most: ["max maximum most", "maksimum azami maks fazla", "maximal", "máximo máxima"],
  zone: ["zone", "bölge", "montagezone arbeitszone", "zona"],
  earliest: [
    "earliest first",
    "erken ilk",
    "frühest frühestens erste",
    "tôt premier première",
    "temprano temprana primer primera",
    "cedo primeiro primeira",
  ],
  latest: [
    "latest last",
    "geç son",
    "spätest spätestens letzte",
    "tard dernier dernière",
    "tardío tardía tarde último última",
  ],
  fixed: ["fixed pinned pin locked", "sabit", "fest fix fixiert", "fixe imposé", "fijo fija", "fixo fixa"],
  current: [
    "current today existing present",
    "mevcut güncel bugünkü şimdiki",
    "aktuell heutig derzeitig bisherig",
    "actuel actuelle",
    "actual",
    "atual",
  ],
  together: [
    "together same",
    "birlikte beraber aynı",
    "zusammen gemeinsam gleich",
    "ensemble même",
    "junto junta mismo misma",
    "mesmo mesma",
  ],
  apart: [
    "apart separate separated different incompatible incompatibility",
    "ayrı farklı",
    "getrennt",
    "séparé séparée",
    "separado separada",
    "incompatível",
  ],
  group: ["group", "grup grubu", "gruppe", "groupe", "grupo"],
  available: [
    "available availability",
    "kullanılabilir eldeki",
    "verfügbar vorhanden",
    "disponible",
    "disponível disponíveis",
  ],
  count: ["count quantity qty", "adet adedi sayı miktar", "anzahl menge", "quantité", "cantidad", "quantidade"],
  move: [
    "move moved",
    "taşıma",
    "verschiebung umzug umzüge",
    "déplacement",
    "movimiento traslado",
    "movimento mudança",
  ],
  rule: [
    "rule constraint restriction zoning",
    "kural kısıt",
    "regel restriktion",
    "règle contrainte",
    "regla restricción",
    "regra restrição restrições",
  ],
  unit: ["unit", "birim", "einheit stück", "unité unitaire", "unidad unitario", "unidade"],
  setting: ["setting parameter value", "ayar parametre değer", "einstellung wert", "réglage valeur", "parámetro valor"],
  total: [
    "total subtotal sum overall Σ",
    "toplam",
    "summe gesamt insgesamt zwischensumme",
    "totaux somme",
    "suma",
    "soma totais",
  ],
  /** Standard minutes, as the garment trade calls a task's time. */
  sam: ["sam smv"],
  content: ["content", "içerik içeriği", "inhalt", "contenu", "contenido", "conteúdo"],
  standard: ["standard std allowed", "standart", "vorgabe", "majoré alloué", "estándar", "padrão"],
  normal: ["normal basic"],
  mean: ["average avg mean", "ortalama", "mittel mittlere", "moyen moyenne", "promedio medio", "média"],
  observed: [
    "observed measured stopwatch",
    "gözlenen ölçülen",
    "gemessen",
    "observé mesuré chronométré relevé",
    "observado medido cronometrado",
  ],
  allowance: ["allowance", "tolerans", "zuschlag verteilzeit", "majoration", "suplemento", "tolerância"],
  with: ["with incl including", "dahil", "mit inkl", "avec", "con", "com"],
  arc: ["arc edge link relation relationship matrix graph", "matris", "kante", "matrice lien", "matriz"],
  product: [
    "product model variant style sku article",
    "ürün",
    "produkt modell variante",
    "produit modèle",
    "producto modelo",
    "produto",
  ],
  line: ["line", "hat", "linie", "ligne", "línea", "linha"],
  remark: [
    "remark note comment explanation",
    "bemerkung anmerkung hinweis kommentar",
    "remarque commentaire",
    "nota comentario",
    "observação observações",
  ],
  category: ["category categories", "kategori", "kategorie", "catégorie", "categoría"],
  currency: ["currency", "para_birimi", "währung", "devise monnaie", "moneda divisa", "moeda"],
  team: [
    "crew crew_size team_size",
    "ekip_büyüklüğü kişi_sayısı",
    "teamgröße personenzahl",
    "taille_équipe",
    "cuadrilla",
    "tamanho_equipe",
  ],
  alternative: ["alternative", "alternatif", "alternativa"],
  side: ["side direction", "taraf yön", "seite", "côté", "lado"],
  skill: [
    "skill trade qualification grade",
    "beceri meslek",
    "qualifikation beruf",
    "compétence métier",
    "habilidad oficio",
    "habilidade",
  ],
  workerType: [
    "worker_type worker_types operator_type operator_types",
    "işçi_tipi",
    "mitarbeitertyp",
    "tipo_de_trabajador",
  ],
  share: ["share mix proportion ratio percent percentage volume", "pay oran", "anteil stückzahl", "cuota porcentaje"],
  demand: ["demand", "talep", "bedarf nachfrage", "demande", "demanda"],
  deviation: ["deviation dev sd stdev stddev sigma", "sapma", "abweichung", "écart", "desviación", "desvio"],
  variance: ["variance var", "varyans", "varianz", "varianza", "variância"],
  overload: ["overload", "aşırı_yük", "überlast", "surcharge", "sobrecarga"],
  limit: ["limit", "sınır", "grenze grenzwert", "limite"],
  /** What is worked out below a table. */
  figure: ["efficiency output capacity idle throughput", "verimlilik", "efficacité", "eficiencia"],
  /** Words that add nothing to the meaning. */
  filler: [
    "of in the per by on at immediate direct required needed used type list work processing grand",
    "doğrudan gerekli kullanılan tip tür başına genel",
    "pro je der des direkt unmittelbar arbeit bearbeitung ausführung",
    "de en du d la le l par immédiat opératoire travail requis général sous au plus",
    "del por inmediato inmediata tipo trabajo más",
    "da do em imediato imediata trabalho geral mais",
  ],
} as const;

/** The ways to write that a task has no predecessor, successor or resource. Dashes and empty brackets do too. */
export const NONE = [
  "0, none, no, nil, null, nan, na, n/a, n.a., nothing, empty",
  "yok, hiçbiri",
  "kein, keine, keiner, ohne, entfällt",
  "aucun, aucune, néant, rien, sans",
  "ninguno, ninguna, nada, sin",
  "nenhum, nenhuma, sem, não",
  "nessuno, nessuna, brak, нет, tidak ada, không, không có, 无, 無, なし, 無し, 없음",
];

/** The ways to write that a task needs no resource but hands. */
export const BY_HAND = [
  "manual, man, manu, mnl, hand, by hand, hand work, handwork, manual work, no tool, no machine",
  "el, elle, el işi",
  "manuell, von hand, handarbeit",
  "main, à la main, manuel, manuelle",
  "mano, a mano",
  "mão, à mão",
  "manuale, ręcznie, ręczna, вручную, ручная, tangan, thủ công, 手工, 人工, 手作業, 수작업",
];

/** The ways to write that a row belongs to every product. */
export const FOR_ALL = [
  "all, both, common, any, anyone",
  "hepsi, tümü, ortak",
  "alle",
  "tous, commun",
  "todos, común, comum",
];

/** The ways to write a side of the product, and that either will do. */
export const SIDE_WORDS = {
  left: "l, lh, lhs, left, sol, links, g, gauche, i, izq, izquierda, izquierdo, esq, esquerda, esquerdo, sx, sinistra, sinistro, lewa, lewy, л, лево, слева, левая, kiri, trái, 左, 左侧, 左側, 좌, 좌측, 왼쪽",
  right:
    "r, rh, rhs, right, sağ, rechts, d, droite, droit, der, derecha, derecho, dir, direita, direito, dx, destra, destro, p, prawa, prawy, п, право, справа, правая, kanan, phải, 右, 右侧, 右側, 우, 우측, 오른쪽",
  either:
    "e, either, any, both, b, l/r, r/l, lr, herhangi, farketmez, her ikisi, beide, egal, beliebig, indifférent, les deux, cualquiera, ambos, qualquer, entrambi, dowolna, любая, 任意, 两侧, 両側, 양쪽",
};

/** Units of time, under the labels that they get. */
export const TIME_UNITS = {
  ms: { seconds: 0.001, words: "ms millisecond мс 毫秒" },
  s: {
    seconds: 1,
    words:
      "s sec second sn saniye sek sekunde seconde seg segundo secondo secondi sekund sekundy с сек секунд* detik dtk giây 秒 초",
  },
  min: {
    seconds: 60,
    words: "min minute dk dak dakika minuto minuti minut minuty мин минут* menit phút 分 分钟 分鐘 분",
  },
  h: { seconds: 3600, words: "h hr hour saat stunde heure hora ore godz ч час jam giờ 小时 小時" },
  cmin: { seconds: 0.6, words: "cmin centiminute" },
  TMU: { seconds: 0.036, words: "tmu" },
} as const;

export const CURRENCIES = "eur usd gbp chf try tl brl mxn inr pln zł rub руб idr rp vnd cny rmb jpy krw 元 円 원";
