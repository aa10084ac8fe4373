import type { ConstructionLayer } from "../../building";
import { material } from "../../physics/conduction/catalogue";
import { masslessLayer, totalResistance } from "../../physics/conduction/layer";
import { materialPermeance, type VapourMaterial } from "../../physics/moisture/permeance";
import type { M2KPerWatt } from "../../units";

type VapourLayer = Required<ConstructionLayer>;

function handbookLayer(code: string, name: string, like: VapourMaterial): VapourLayer {
  const layer = material(code);
  return { ...layer, name, permeance: materialPermeance(like, layer.thickness) };
}

/**
 * A timber-framed wall with no vapour retarder but its paint, from outside to inside, with as much mineral fibre as
 * makes up `resistance`. Undefined where its boards and films alone resist more.
 */
export function standInWall(resistance: M2KPerWatt): VapourLayer[] | undefined {
  const outer = [
    handbookLayer("F01", "Outside film", "outside film"),
    handbookLayer("G02", "Assumed plywood", "plywood"),
  ];
  const inner = [
    handbookLayer("G01", "Assumed painted gypsum board", "latex paint"),
    handbookLayer("F02", "Inside film", "inside film"),
  ];
  const rest = resistance - totalResistance([...outer, ...inner]);
  if (rest <= 0) return undefined;
  const permeance = materialPermeance("mineral fibre", rest * material("I04").conductivity);
  return [...outer, { ...masslessLayer(rest, "Assumed mineral fibre"), permeance }, ...inner];
}
