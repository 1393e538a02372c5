import { useVueFlow } from "@vue-flow/core";

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const ZOOM = { least: 0.08, most: 2, far: 0.68, readable: 0.85, fitted: 1.1 };

const MARGIN = { x: 28, top: 24, bottom: 60 };
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

/** Moves the viewport of the calling component's Vue Flow. */
export function useCamera() {
  const { dimensions, viewport, setViewport, zoomIn, zoomOut } = useVueFlow();
  const motion = () => ({ duration: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250 });
  const room = () => ({
    width: dimensions.value.width - 2 * MARGIN.x,
    height: dimensions.value.height - MARGIN.top - MARGIN.bottom,
  });

  /** An area that is too tall shows its top. */
  function centre(area: Area, zoom: number, smooth: boolean) {
    const x = MARGIN.x + (room().width - area.width * zoom) / 2 - area.x * zoom;
    const y = MARGIN.top + Math.max(0, room().height - area.height * zoom) / 2 - area.y * zoom;
    void setViewport({ x: Math.round(x), y: Math.round(y), zoom }, smooth ? motion() : {});
  }

  function fit(area: Area, smooth: boolean) {
    const zoom = Math.min(ZOOM.fitted, room().width / area.width, room().height / area.height);
    centre(area, Math.max(ZOOM.least, zoom), smooth);
  }

  /** Moves only if the area is cut off or too small to read. */
  function reveal(area: Area) {
    const { x, y, zoom } = viewport.value;
    const [left, top] = [x + area.x * zoom, y + area.y * zoom];
    const { width, height } = dimensions.value;
    const inside = left >= 0 && top >= 0 && left + area.width * zoom <= width && top + area.height * zoom <= height;
    if (!inside || zoom < ZOOM.far) {
      centre(area, Math.max(zoom, ZOOM.readable), true);
    }
  }

  const zoom = (closer: boolean) => void (closer ? zoomIn : zoomOut)(motion());

  /** Returns whether the key was one that moves the viewport. */
  function steer(event: KeyboardEvent): boolean {
    const step = STEPS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return false;
    }
    if (step) {
      event.preventDefault();
      void setViewport({ ...viewport.value, x: viewport.value.x + step[0], y: viewport.value.y + step[1] });
    } else if (["+", "=", "-"].includes(event.key)) {
      zoom(event.key !== "-");
    } else {
      return false;
    }
    return true;
  }

  return { dimensions, viewport, fit, reveal, zoom, steer };
}
