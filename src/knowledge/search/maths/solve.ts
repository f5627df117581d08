// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
/**
 * Solves `matrix · x = target` by Cholesky's method. The matrix is symmetric and positive definite.
 * It is given by its lower triangle, which is overwritten.
 */
export function solve(matrix: number[][], target: readonly number[]): number[] {
  const x = [...target];
  matrix.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const other = matrix[j]!;
      let rest = row[j]!;
      for (let k = 0; k < j; k++) rest -= row[k]! * other[k]!;
      row[j] = j < i ? rest / other[j]! : Math.sqrt(rest);
    }
    for (let k = 0; k < i; k++) x[i]! -= row[k]! * x[k]!;
    x[i]! /= row[i]!;
  });
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i]! -= matrix[k]![i]! * x[k]!;
    x[i]! /= matrix[i]![i]!;
  }
  return x;
}
