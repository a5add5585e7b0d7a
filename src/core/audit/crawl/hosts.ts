const LOOPBACK = /^(.+\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$|^0\.0\.0\.0$/;
const PRIVATE =
  /^(10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}$|^\[(f[cde]|::)|\.(local|test|internal)$|^[^.:]+$/;

export const isLoopback = (url: string): boolean => LOOPBACK.test(new URL(url).hostname);

/** On this computer or its own network, going by the name alone. */
export const isNearby = (url: string): boolean => isLoopback(url) || PRIVATE.test(new URL(url).hostname);
