// The operations that read and write files, and lengths.
import type { Format, LayerRole } from "../../generated/types.js";
import type { Layer, Part, Place } from "../json.js";
import type { ReadOptions } from "../options.js";
import { fromJson, linesOf, own, textOf, toJson, warningsOf } from "./handles.js";
import { c } from "./native.js";
import { checked, newReadOptions } from "./settings.js";

const ALL_LINES = -1;

const formatOf = (format: Format): number => Number(checked("format", "the format", format));

export function read(
  bytes: Uint8Array,
  options: ReadOptions,
): { json: string; warnings: string[]; notes: string[]; entities: string[] } {
  const instance = own("instance", c.instance_read_buffer(bytes, bytes.length, ...newReadOptions(options)));
  return {
    json: toJson("instance", instance),
    warnings: warningsOf("instance", instance),
    notes: linesOf(c.instance_notes(instance)),
    entities: textOf(c.instance_disk_entities(instance)).split("\0").slice(0, -1),
  };
}

export function readOrder(
  bytes: Uint8Array,
  options: ReadOptions,
): { parts: Part[]; units: string; warnings: string[] } {
  const order = own("order", c.order_read_buffer(bytes, bytes.length, newReadOptions(options)[1]));
  const [diameters, counts] = c.order_parts(order, c.order_part_count(order));
  const parts = Array.from(diameters, (diameter, i): Part => {
    const wanted = Number(counts[i]);
    const name = c.order_part_name(order, i);
    return { diameter, ...(wanted < 0 ? {} : { wanted }), ...(name ? { name } : {}) };
  });
  return { parts, units: c.order_units(order), warnings: warningsOf("order", order) };
}

export function readLayers(bytes: Uint8Array, options: ReadOptions): Layer[] {
  const layers = own("layers", c.layers_read_buffer(bytes, bytes.length, ...newReadOptions(options)));
  const [hidden, roles, shapes, places] = c.layers_contents(layers, c.layers_count(layers));
  return Array.from(roles, (role, i) => ({
    name: c.layers_name(layers, i),
    hidden: hidden[i] !== 0,
    role: role < 0 ? null : (c.layer_role_name(role) as LayerRole),
    shapes: Number(shapes[i]),
    place: shapes[i] === 0n ? null : ([...places.subarray(4 * i, 4 * i + 4)] as Place),
  }));
}

export function write(type: "instance" | "result" | "plan", json: string, format: Format): string {
  return textOf(c[`${type}_write_buffer`](fromJson(type, json), formatOf(format)));
}

export function cutFile(json: string, format: Format): { text: string; notes: string[] } {
  const result = fromJson("result", json);
  return {
    text: textOf(c.result_write_cut_buffer(result, formatOf(format))),
    notes: linesOf(textOf(c.result_cut_notes(result, formatOf(format)))),
  };
}

export function instructions(json: string): string[] {
  return linesOf(textOf(c.result_instructions(fromJson("result", json), ALL_LINES)));
}

export function parseLength(text: string, units: string): number {
  checked("text", "the length", text);
  checked("text", "the unit", units);
  const ruler = own("instance", c.instance_new(1, 1, 1));
  c.instance_set_units(ruler, units);
  return c.instance_parse_length(ruler, text);
}

export function convertUnits(json: string, units: string): string {
  checked("text", "the unit", units);
  const instance = fromJson("instance", json);
  c.instance_convert_units(instance, units);
  return toJson("instance", instance);
}
