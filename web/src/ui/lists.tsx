// The parts of the form that have a row for each item: the sizes of disk, and the stock.
import type { JSX } from "preact";
import type { Size, Stock } from "../job/job";
import { edit, job } from "../job/store";
import { errors } from "../work/inspection";
import { openOrder } from "../work/opening";
import { Button, FileButton, Input, Section } from "./controls";

interface Column<Row> {
  key: keyof Row & string;
  label: string;
  placeholder?: string;
  isCount?: boolean;
}

function Rows<Row extends Record<string, string>>({
  list,
  noun,
  rows,
  columns,
}: {
  list: "sizes" | "stock";
  noun: string;
  rows: Row[];
  columns: Column<Row>[];
}): JSX.Element {
  return (
    <div class={`rows ${list}`}>
      {rows.map((row, i) => (
        <div class="row" key={i}>
          {columns.map(({ key, ...column }) => (
            <Input
              key={key}
              {...column}
              fullLabel={`${column.label}, ${noun} ${i + 1}`}
              value={row[key] ?? ""}
              error={errors.value[`${list}.${i}.${key}`]}
              onInput={(text) =>
                edit(
                  { [list]: rows.map((each) => (each === row ? { ...row, [key]: text } : each)) },
                  `${list}.${i}.${key}`,
                )
              }
            />
          ))}
          {rows.length > 1 && (
            <Button
              label={`Remove ${noun} ${i + 1}`}
              icon="close"
              isCompact
              onClick={() => edit({ [list]: rows.filter((each) => each !== row) })}
            />
          )}
        </div>
      ))}
    </div>
  );
}

const withUnit = (label: string): string => (job.value.units ? `${label} (${job.value.units})` : label);

export function Sizes(): JSX.Element {
  const { sizes, question } = job.value;
  const titles = { count: "Disks", room: "Disks to add", smallest: "Disks or cables", buy: "The order" };
  const columns: Column<Size>[] = [
    { key: "diameter", label: withUnit("Diameter") },
    { key: "count", label: "How many", placeholder: question === "smallest" ? "" : "all that fit", isCount: true },
    { key: "name", label: "Name", placeholder: "optional" },
  ];
  return (
    <Section title={titles[question]}>
      <Rows list="sizes" noun="size" rows={sizes} columns={columns} />
      <div class="buttons">
        <Button
          label="Another size"
          icon="plus"
          onClick={() => edit({ sizes: [...sizes, { diameter: "", count: "", name: "" }] })}
        />
        <FileButton label="From a table" accept=".csv,.tsv,.txt" onFile={openOrder} />
      </div>
    </Section>
  );
}

export function StockList(): JSX.Element {
  const { stock } = job.value;
  const columns: Column<Stock>[] = [
    { key: "width", label: "Width" },
    { key: "height", label: "Height" },
    { key: "cost", label: "Price", placeholder: "by area" },
    { key: "available", label: "At most", placeholder: "any", isCount: true },
  ];
  return (
    <Section title={withUnit("Sheets you can buy")}>
      <Rows list="stock" noun="stock" rows={stock} columns={columns} />
      <div class="buttons">
        <Button
          label="Another sheet"
          icon="plus"
          onClick={() => edit({ stock: [...stock, { width: "", height: "", cost: "", available: "" }] })}
        />
      </div>
    </Section>
  );
}
