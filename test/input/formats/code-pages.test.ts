import { decode } from "../../../src/input/formats/code-pages";
import { decodeText } from "../../../src/input/formats/decode";
import { range } from "../../../src/model/numbers";

/** Node has no encoders for these, so each character's bytes are found by decoding. */
function encode(text, encoding) {
  const singles = range(0, 256).map((byte) => [byte]);
  const pairs = /^(windows|koi|ibm)/.test(encoding)
    ? []
    : range(0x81, 0xfe).flatMap((first) => range(0x40, 0xff).map((second) => [first, second]));
  const decoder = new TextDecoder(encoding);
  const codes = new Map([
    ...pairs.map((bytes) => [decoder.decode(Uint8Array.from(bytes)), bytes]),
    ...singles.map((bytes) => [decode(Uint8Array.from(bytes), encoding), bytes]),
  ]);
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

const tableOf = (names) =>
  `Name,X,Y\n${names
    .split("|")
    .map((name, at) => `${name},${at},1.5\n`)
    .join("")}`;

test.each([
  ["windows-1252", "Café"],
  ["windows-1252", "München|Köln|Düsseldorf|Straße 3 m³"],
  ["windows-1252", "São João|Niterói|Conceição|5 €"],
  ["windows-1252", "A Coruña|MÁLAGA|Nº 4"],
  ["windows-1252", "Århus|Tromsø|Växjö|St John’s"],
  ["windows-1250", "Łódź|Kraków|Gdańsk|Wrocław"],
  ["windows-1250", "Plzeň|České Budějovice|Přerov"],
  ["windows-1254", "İzmir|Eskişehir|Muğla|Aydın"],
  ["windows-1251", "Склад|Ольховка|Берёзово"],
  ["windows-1251", "МОСКВА|ТВЕРЬ|ООО «Рассвет»|Ярославль"],
  ["windows-1251", "Київ|Львів|Харків"],
  ["koi8-r", "Склад|Ольховка|Дубрава"],
  ["ibm866", "Склад|Ольховка|Дубрава"],
  ["windows-1253", "Αθήνα|Πάτρα|Λάρισα"],
  ["gb18030", "仓库|北京|上海|天津"],
  ["gb18030", "配送中心|客户1|客户2"],
  ["big5", "倉庫|台北|高雄|新竹"],
  ["shift_jis", "倉庫|東京|大阪"],
  ["shift_jis", "さいたま|センター|横浜"],
  ["euc-kr", "창고|서울|부산|대구"],
  ["windows-1255", "חיפה|ירושלים|אילת"],
  ["windows-1256", "القاهرة|الرياض|دبي"],
  ["windows-874", "กรุงเทพ|เชียงใหม่|ภูเก็ต"],
])("%s is told from a few names: %s", async (encoding, names) => {
  expect(await decodeText(encode(tableOf(names), encoding), "a.csv")).toMatchObject({
    text: tableOf(names),
    guessed: encoding,
  });
});

test("a code page that is named is not guessed, and does not spoil a Unicode file beside it", async () => {
  const text = tableOf("Brčko");
  expect(await decodeText(encode(text, "windows-1250"), "a.csv", "windows-1250")).toEqual({ text });
  expect(await decodeText(Buffer.from(text), "a.csv", "windows-1250")).toEqual({ text });
});

test("a stray byte leaves the rest of UTF-8 as it is", async () => {
  const bytes = Buffer.concat([Buffer.from("Müller,Zoë,Šárka,Łódź\nCaf"), Buffer.from([0xe9])]);
  expect((await decodeText(bytes, "a.csv")).text).toBe("Müller,Zoë,Šárka,Łódź\nCafé");
});

test("a lone name is told by its meaning, and otherwise its rival spellings are named", async () => {
  const decoded = (names) => decodeText(encode(tableOf(names), "gb18030"), "a.csv");
  expect(await decoded("仓库")).toEqual({ text: tableOf("仓库"), guessed: "gb18030" });
  const { guessed, rivals } = await decoded("北京");
  expect([guessed, ...rivals]).toEqual(expect.arrayContaining(["gb18030", "euc-kr"]));
});
