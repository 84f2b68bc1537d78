/** Resolves at the first SIGTERM or SIGINT. A second one ends the process at once, as it would by default. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const stop = (signal: NodeJS.Signals): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve(signal);
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

/** For after a clean stop. A gRPC export that hangs cannot be cancelled, and would keep the process until its timeout. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), 1000).unref();
}
