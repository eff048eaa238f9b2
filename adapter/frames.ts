type FrameCallback = (time: number) => void;

export interface Frames {
  request(callback: FrameCallback): number;
  cancel(request: number): void;
}

/** Pixi has several tickers, and each trusts its callback's argument. They share one host frame, and `beginFrame`'s time. */
export function shareFrames(requestHostFrame: (callback: () => void) => void, beginFrame: () => number): Frames {
  /** By request number, and so in the order asked. */
  const requests = new Map<number, FrameCallback>();
  let lastRequest = 0;
  let isFrameRequested = false;

  function runFrame(): void {
    const time = beginFrame();
    const lastDue = lastRequest;
    const errors: unknown[] = [];
    isFrameRequested = false;
    requests.forEach((callback, request) => {
      if (request > lastDue) return;
      requests.delete(request);
      try {
        callback(time);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length > 0) throw errors[0];
  }

  return {
    request(callback: FrameCallback): number {
      if (!isFrameRequested) requestHostFrame(runFrame);
      isFrameRequested = true;
      requests.set(++lastRequest, callback);
      return lastRequest;
    },
    cancel: (request: number): void => void requests.delete(request),
  };
}
