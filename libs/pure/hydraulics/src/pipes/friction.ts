const LAMINAR_BELOW = 2000;
const TURBULENT_ABOVE = 4000;

/**
 * Colebrook's 1/√f = −2 log₁₀(ε/3.7D + 2.51/(Re √f)), solved in two steps of Clamond's iteration
 * (Ind. Eng. Chem. Res. 48, 2009), which reach machine precision.
 */
function colebrook(reynolds: number, relativeRoughness: number): number {
  const x1 = (relativeRoughness * reynolds * Math.LN10) / 18.574;
  const x2 = Math.log((reynolds * Math.LN10) / 5.02);
  let z = x2 - 0.2;
  for (let step = 0; step < 2; step++) {
    const sum = x1 + z;
    const error = (Math.log(sum) + z - x2) / (1 + sum);
    z -= ((1 + sum + error / 2) * error * sum) / (1 + sum + error * (1 + error / 3));
  }
  return (Math.LN10 / 2 / z) ** 2;
}

/** Darcy's friction factor: 64/Re below Re 2000, Colebrook above 4000, and linear in Re between. */
export function frictionFactor(reynolds: number, relativeRoughness: number): number {
  if (reynolds <= LAMINAR_BELOW) return 64 / reynolds;
  if (reynolds >= TURBULENT_ABOVE) return colebrook(reynolds, relativeRoughness);
  const laminar = 64 / LAMINAR_BELOW;
  const share = (reynolds - LAMINAR_BELOW) / (TURBULENT_ABOVE - LAMINAR_BELOW);
  return laminar + share * (colebrook(TURBULENT_ABOVE, relativeRoughness) - laminar);
}
