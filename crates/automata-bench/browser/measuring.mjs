// What the measurements of the page have in common.

export const VIEWPORT = { width: 1440, height: 900 };

/** @param {number[]} values @param {number} share @returns {string} */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(1);
