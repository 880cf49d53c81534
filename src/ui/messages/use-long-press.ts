import { useRef, type DOMAttributes } from 'react';

const HOLD_TIME = 450;
const MOVE_TOLERANCE = 10;

/** iOS sends no context-menu event for a long press, so it is timed here. */
export function useLongPress(onLongPress: (at: DOMRect) => void): DOMAttributes<HTMLElement> {
  const press = useRef<{ x: number; y: number; timer: ReturnType<typeof setTimeout>; hasFired: boolean }>(null);
  const cancel = (): void => clearTimeout(press.current?.timer);
  return {
    onPointerDown: ({ pointerType, clientX: x, clientY: y }) => {
      cancel();
      const fire = (): void => {
        if (press.current) press.current.hasFired = true;
        onLongPress(new DOMRect(x, y));
      };
      press.current = pointerType === 'touch' ? { x, y, timer: setTimeout(fire, HOLD_TIME), hasFired: false } : null;
    },
    onPointerMove: ({ clientX, clientY }) => {
      if (press.current && Math.hypot(clientX - press.current.x, clientY - press.current.y) > MOVE_TOLERANCE) cancel();
    },
    onPointerUp: cancel,
    onPointerCancel: cancel,
    // Lifting the finger would otherwise tap whatever has opened beneath it.
    onTouchEnd: (event) => press.current?.hasFired && event.cancelable && event.preventDefault(),
    onContextMenu: (event) => press.current && event.preventDefault(),
  };
}
