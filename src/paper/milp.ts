/** A coefficient and a variable. */
export type Term = readonly [number, number];

/** A mixed-integer programme to minimise, with variables numbered from 0 and its rows in compressed sparse form. */
export class Milp {
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly isInteger: boolean[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts: number[] = [0];
  readonly variables: number[] = [];
  readonly coefficients: number[] = [];

  variable({ cost = 0, lower = 0, upper = Infinity, isInteger = false } = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.isInteger.push(isInteger);
    return this.cost.push(cost) - 1;
  }

  binary(cost = 0): number {
    return this.variable({ cost, upper: 1, isInteger: true });
  }

  atMost(limit: number, ...terms: Term[]): void {
    this.row(-Infinity, limit, terms);
  }

  exactly(value: number, ...terms: Term[]): void {
    this.row(value, value, terms);
  }

  private row(lower: number, upper: number, terms: readonly Term[]): void {
    for (const [coefficient, variable] of terms) {
      this.coefficients.push(coefficient);
      this.variables.push(variable);
    }
    this.rowStarts.push(this.variables.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }
}
