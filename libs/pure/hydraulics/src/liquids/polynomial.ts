/** c₀ + c₁x + c₂x² … */
export function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** Maps `low`…`high` to −1…1, the variable of every fit. */
export function reduced(value: number, low: number, high: number): number {
  return (2 * (value - low)) / (high - low) - 1;
}
