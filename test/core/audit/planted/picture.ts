import { crc32, deflateSync } from 'node:zlib';

const PAINTS = [
  [11, 90, 76],
  [156, 58, 5],
  [27, 53, 102],
];
const TUBES = [
  [0.45, 0.65, 0.75, 0.65],
  [0.45, 0.65, 0.66, 0.34],
  [0.75, 0.65, 0.64, 0.27],
  [0.66, 0.34, 1.05, 0.34],
  [0.75, 0.65, 1.05, 0.34],
  [1.15, 0.65, 1.02, 0.24],
] as const;

function onTube(x: number, y: number) {
  return TUBES.some(([x1, y1, x2, y2]) => {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    return (x - x1 - along * dx) ** 2 + (y - y1 - along * dy) ** 2 < 0.00015;
  });
}

const onWheel = (x: number, y: number) =>
  [0.45, 1.15].some((hub) => Math.abs(Math.hypot(x - hub, y - 0.65) - 0.22) < 0.012);

function chunk(type: string, data: Buffer) {
  const out = Buffer.alloc(data.length + 12);
  out.writeUInt32BE(data.length);
  out.write(type, 4);
  data.copy(out, 8);
  out.writeUInt32BE(crc32(out.subarray(4, -4)), data.length + 8);
  return out;
}

const drawn = new Map<string, Buffer>();

/** A bicycle as an 8:5 PNG. Its grain gives it a photo's weight, without which browsers skip it as a largest paint. */
export function picture(name: string, width: number): Buffer {
  const key = `${name.length % PAINTS.length} ${width}`;
  const known = drawn.get(key);
  if (known) return known;
  const height = (width * 5) / 8;
  const step = Math.ceil(width / 1000);
  const grain = width > 2000 ? 2 : 60;
  const rows = Buffer.alloc((width + 1) * height);
  let seed = 1;
  for (let y = 0; y < height; y++) {
    let colour = 0;
    for (let x = 0; x < width; x++) {
      const [u, v] = [x / height, y / height];
      if (y % step) colour = (rows[(y - 1) * (width + 1) + x + 1] ?? 0) & 3;
      else if (x % step === 0) colour = onTube(u, v) ? 3 : onWheel(u, v) ? 2 : v > 0.87 ? 1 : 0;
      seed = (seed * 48271) % 2147483647;
      rows[y * (width + 1) + x + 1] = colour + (seed % grain ? 0 : 4);
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const colours = [[222, 235, 238], [196, 188, 170], [40, 44, 44], PAINTS[name.length % PAINTS.length] ?? []].flat();
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from([...colours, ...colours.map((value) => value + 4)])),
    chunk('IDAT', deflateSync(rows, { level: 1 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  drawn.set(key, png);
  return png;
}
