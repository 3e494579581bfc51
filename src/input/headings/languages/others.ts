import type { Vocabulary } from "../meanings";

/**
 * Just the words of a table of stops, in Arabic, Czech, Danish, Finnish, Greek, Hindi, Hungarian, Norwegian, Persian,
 * Romanian, Swedish, Thai and Ukrainian.
 */
export const OTHERS: Vocabulary = {
  name: "الاسم, اسم, název, navn, nimi, όνομα, नाम, név, نام, nume, denumire, namn, ชื่อ, назва",
  place: "العميل, الموقع, zákazník, místo, asiakas, πελάτης, κόμβος, vevő, مشتری, kund, ลูกค้า, ร้าน, สถานที่, клієнт",
  town: "المدينة, město, πόλη, város, شهر, oraș, місто",
  id: "ลำดับ, รหัส, κωδικός, کد, ردیف",
  depot: "المخزن, المستودع, sklad, varasto, αποθήκη, raktár, انبار, depozit, คลัง, คลังสินค้า",
  latitude: `خط العرض, zeměpisná šířka, breddegrad, leveysaste, γεωγραφικό πλάτος, अक्षांश, szélesség, عرض جغرافیایی,
    ละติจูด`,
  longitude: `خط الطول, zeměpisná délka, pituusaste, γεωγραφικό μήκος, देशांतर, hosszúság, طول جغرافیایی, ลองจิจูด,
    ลองติจูด, довгота`,
  coordinates: "souřadnice, พิกัด",
  address: "العنوان, adresa, osoite, διεύθυνση, آدرس, adress, postnummer, ที่อยู่, адреса",
  demand: `الطلب, poptávka, efterspørgsel, kysyntä, ζήτηση, मांग, igény, etterspørsel, تقاضا, cerere, efterfrågan,
    behov, ความต้องการ, попит`,
  quantity: `الكمية, množství, mængde, määrä, ποσότητα, मात्रा, mennyiség, مقدار, cantitate, mängd, antal, ปริมาณ,
    จำนวน, кількість`,
  weight: "الوزن, hmotnost, vægt, paino, βάρος, वजन, súly, vekt, وزن, greutate, vikt, น้ำหนัก, вага",
  capacity: "السعة, kapacita, kapacitet, χωρητικότητα, ظرفیت, capacitate, ความจุ, місткість",
  start: "začátek, έναρξη, شروع, เริ่ม, เริ่มต้น, початок",
  end: "konec, λήξη, پایان, สิ้นสุด, кінець",
  time: "وقت, čas, χρόνος, زمان, timp, tid, เวลา",
  service: "الخدمة, obsluhy, εξυπηρέτησης, سرویس, บริการ, обслуговування",
  distance: `المسافة, vzdálenost, afstand, etäisyys, απόσταση, दूरी, távolság, avstand, فاصله, distanță, avstånd,
    ระยะทาง, відстань`,
};
