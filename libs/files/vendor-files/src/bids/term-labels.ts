// The labels by which a quotation gives its terms, in English, German, Italian, Spanish, French and Portuguese.
import { type Cell, splitHeader } from '@pumpselect/tables';
import { spellingKey, spellings } from '../vocabulary/spelling';
import { isPlainlyUnit } from '../vocabulary/units';
import { namesMoney } from './money';
import { LOOSE, type TermName } from './terms';

export interface TermLabel {
  name: TermName;
  rank: number;
  unit?: string;
}

const LONGEST_LABEL = 80;

/** Every word of one list before every word of the other, and after it. */
function paired(first: string, second: string): string {
  const pairs = first.split(',').flatMap((a) => second.split(',').flatMap((b) => [`${a} ${b}`, `${b} ${a}`]));
  return pairs.join(',');
}

const NUMBER = 'no, nr, number, num, ref, reference, id, n';
/** A selector's printout gives the duty as `actual calculated`, beside the nominal point as `rated`. */
const GUARANTEED =
  'actual calculated, resulting, guaranteed, guarantee, garantiert, garantierte, garantierter, garantita, garantizado, garanti';
const RATED = 'rated, offered, quoted, actual, at rated flow, at rated point, rated point';
const DUTY = `duty, duty point, at duty, at duty point, design, operating, operating point, at operating point,
  Betriebspunkt, im Betriebspunkt`;
/** A catalog sheet's nominal point is the pump's best, and not one that is guaranteed for a service. */
const NOMINAL = 'nominal, nominale, Nenn';

function ofThePoint(words: string): string[] {
  return [`${words}, ${paired(NOMINAL, words)}`, ...[DUTY, RATED, GUARANTEED].map((at) => paired(at, words))];
}

/** By rank, from the loose ones up. */
const LABELS: Record<TermName, string[]> = {
  tag: [
    `item, service, position, pos, equipment, ${paired('item, position, pos', NUMBER)}`,
    `tag, tags, pump tag, item tag, service tag, equipment tag, TAG-Nummer, Anlagenkennzeichen, repère, sigla,
      ${paired('tag, equipment, pump tag', NUMBER)}`,
  ],
  quotationNo: [
    'quotation, quote, offer, proposal, bid, our ref, our reference, Angebot, offerta, oferta, devis, offre',
    `Angebotsnummer, Angebotsnr,
      ${paired('quotation, quote, offer, proposal, bid, tender, Angebot, offerta, oferta, de oferta, devis, de devis, proposta', NUMBER)}`,
  ],
  price: [
    '',
    'list price, Listenpreis',
    'price, pump price, item price, quoted price, offered price, offer price, Preis, prezzo, precio, prix, preço',
    `unit price, price each, price per pump, price per unit, price of one pump, unit cost, net price, Einzelpreis,
      Stückpreis, Nettopreis, prezzo unitario, precio unitario, prix unitaire, preço unitário`,
    'net unit price, unit net price, unit price net',
  ],
  totalPrice: [
    'total, amount',
    `total price, price total, total amount, total cost, total net price, extended price, line total, lot price,
      package price, grand total, lump sum, Gesamtpreis, prezzo totale, precio total, prix total, preço total`,
  ],
  quantity: [
    'quantity, qty, no of pumps, number of pumps, Anzahl, Stückzahl, quantità, cantidad, quantité, quantidade',
  ],
  currency: ['', 'currency, price currency, Währung, valuta, moneda, devise, moeda'],
  leadTime: [
    'delivery, shipment, Lieferung, consegna, entrega, livraison',
    `lead time, delivery time, delivery period, delivery lead time, Lieferzeit, tempo di consegna, plazo de entrega,
      délai, délai de livraison, prazo de entrega`,
  ],
  validUntil: [
    '',
    'validity, offer validity, quotation validity, quote validity, validity of offer, valid for, Gültigkeit, validità, validez, validité, validade',
    `valid until, valid till, valid to, valid through, valid thru, offer valid until, quotation valid until, quote valid until,
      expiry, expiry date, expires, expiration date, validity date, gültig bis, Bindefrist, valida fino al, válida hasta,
      válido hasta, valable jusqu'au, válida até`,
  ],
  ratedFlow: ofThePoint(
    'flow, flow rate, capacity, Q, Förderstrom, Fördermenge, portata, caudal, débit, vazão',
  ),
  ratedHead:
    ofThePoint(`head, total head, differential head, head of the pump, TDH, H, Förderhöhe, prevalenza, altura,
    hauteur, HMT`),
  ratedEfficiency:
    ofThePoint(`efficiency, pump efficiency, eff, eta, eta pump, Wirkungsgrad, rendimento, rendimiento,
    rendement`),
  ratedNpshr: ofThePoint(`NPSHr, NPSH, NPSH3, NPSH required, required NPSH, NPSH req, NPSH-Wert, NPSH erf,
    NPSH erforderlich, NPSH richiesto, NPSH requerido, NPSH requis`),
  motorRating: [
    'motor, motor power, driver, driver power, rated power, rated power P2, Motorleistung, Nennleistung P2, potenza motore, potencia del motor, puissance moteur',
    `motor rating, rated motor power, motor rated power, motor size, driver rating, motor nameplate power,
      installed motor power, installed power, nominal motor power, Motornennleistung`,
  ],
  testGrade: [
    'grade, tolerance, test standard, test tolerance, performance test, acceptance test',
    'test grade, acceptance grade, tolerance grade, curve tolerance, ISO 9906 grade, Abnahmeklasse',
  ],
  seal: [
    '',
    'seal, seal type, shaft seal, mechanical seal, sealing, shaft sealing, Dichtung, Wellendichtung, Gleitringdichtung, tenuta, sello, garniture, selo',
  ],
  impeller: [
    '',
    paired(
      'offered, rated, quoted, selected, proposed, actual, fitted, installed',
      'impeller, impeller diameter, impeller dia, impeller size, trim, diameter',
    ),
  ],
  // A table gives these as it gives any pump's data.
  material: [],
  maxPressure: [],
  minTemperature: [],
  maxTemperature: [],
};

const BY_KEY = new Map(
  (Object.entries(LABELS) as [TermName, string[]][]).flatMap(([name, ranks]) =>
    ranks.flatMap((list, rank) => (list ? spellings(list) : []).map((key) => [key, { name, rank }] as const)),
  ),
);

export function isTermUnit(text: string): boolean {
  return isPlainlyUnit(text) || namesMoney(text) || /^months?$/i.test(text);
}

/** `Rated flow (m3/h)`, `Price EUR` and `lead_time_weeks`. */
export function termLabelOf(cell: Cell | undefined): TermLabel | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_LABEL) return undefined;
  const text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\s:=*]+$/, '')
    .replace(/#|№|n[°º]/i, ' no')
    .replace(/(?<=\p{Ll}{3})(?=\p{Lu})/gu, ' ');
  // The canonical file's column, which is no curve.
  if (cell === 'motor_kw') return { name: 'motorRating', rank: LOOSE + 1, unit: 'kW' };
  const { name, unit } = splitHeader(text, isTermUnit);
  const [whole, withUnit] = [BY_KEY.get(spellingKey(text)), BY_KEY.get(spellingKey(name))];
  if (withUnit && unit && isTermUnit(unit)) return { ...withUnit, unit };
  return whole ?? (withUnit && { ...withUnit, unit });
}

export function isOfThePoint(name: TermName): boolean {
  return name.startsWith('rated');
}
