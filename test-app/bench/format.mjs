export const number = (value) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const ms = (result) => `${number(result.ms)} ms`;

export const kB = ({ bytes }) => `${(bytes / 1000).toFixed(1)} kB`;

export const signed = (value) => (value > 0 ? `+${value}` : `${value}`);

export function print({ hardware, tables }) {
  console.log(hardware);
  for (const { title, note, columns, rows } of tables) {
    const lines = [columns, ...rows];
    const widths = columns.map((_, index) =>
      Math.max(...lines.map((line) => line[index].length)),
    );
    console.log(`\n${title}\n${note}\n`);
    for (const line of lines)
      console.log(
        line.map((cell, index) => cell.padEnd(widths[index])).join('  '),
      );
  }
}
