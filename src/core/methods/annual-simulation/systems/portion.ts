import type { Layer } from "../../../physics/conduction/layer";
import { Network, type Hourly, type Law, type Node, type Thermostat } from "../../../physics/network/network";
import type { SquareMetres } from "../../../units";

/** Takes a system that is described for one unit of projected area, and builds `share` of it into the whole network. */
export class Portion extends Network {
  constructor(
    private readonly whole: Network,
    private readonly share: number,
  ) {
    super(whole.hours);
  }

  override node(capacity = 0): Node {
    return this.whole.node(this.share * capacity);
  }

  override boundary(temperatures: Hourly): Node {
    return this.whole.boundary(temperatures);
  }

  /** A swept conductance follows its vent's, which is scaled already. */
  override link(from: Node, to: Node, { fixed, scheduled, convection, radiantArea, stack, swept }: Law): number {
    const { share } = this;
    return this.whole.link(from, to, {
      fixed: fixed && share * fixed,
      scheduled: scheduled && { ...scheduled, scale: share * scheduled.scale },
      convection: convection && {
        warmer: share * convection.warmer,
        cooler: share * convection.cooler,
        least: share * convection.least,
      },
      radiantArea: radiantArea && share * radiantArea,
      stack: stack && share * stack,
      swept,
    });
  }

  override wall(front: Node, back: Node, area: SquareMetres, layers: readonly Layer[]): void {
    this.whole.wall(front, back, this.share * area, layers);
  }

  override heat(node: Node, series: Hourly, scale = 1): void {
    this.whole.heat(node, series, this.share * scale);
  }

  override control({ venting, ...band }: Thermostat): void {
    this.whole.control({ ...band, venting: venting && { ...venting, conductance: this.share * venting.conductance } });
  }
}
