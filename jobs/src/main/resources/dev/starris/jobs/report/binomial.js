// Clopper and Pearson's 95% interval for a share, as Outage gives it for the figures. The reader
// chooses the threshold, so the page must compute it.

/** By Stirling's series, after a shift to where that is accurate. */
function logFactorial(n) {
  if (n < 20) return logFactorial(n + 1) - Math.log(n + 1);
  return (n + 0.5) * Math.log(n) - n + Math.log(2 * Math.PI) / 2 + 1 / (12 * n) - 1 / (360 * n ** 3);
}

/** The chance of k or more events in n trials, for p below k / n, where the terms only fall. */
function upperTail(k, n, p) {
  let term = Math.exp(logFactorial(n) - logFactorial(k) - logFactorial(n - k) + k * Math.log(p) + (n - k) * Math.log1p(-p));
  let sum = 0;
  for (let i = k; i <= n && term > 1e-9 * sum; i++) {
    sum += term;
    term *= ((n - i) / (i + 1)) * (p / (1 - p));
  }
  return sum;
}

function lowEnd(k, n) {
  let [low, high] = [0, k / n];
  for (let step = 0; k > 0 && step < 40; step++) {
    const middle = (low + high) / 2;
    if (upperTail(k, n, middle) < 0.025) low = middle;
    else high = middle;
  }
  return low;
}

/** So many of so many rows in percent, with the interval. */
const exactPercent = (k, n) => ({ y: (100 * k) / n, low: 100 * lowEnd(k, n), high: 100 * (1 - lowEnd(n - k, n)) });
