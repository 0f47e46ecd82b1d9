// Whose facts a section or a sheet holds. A motor has a make, a speed and a price too, so they are the pump's only
// under a title that is known to be about the pump.
import { plainWords } from '@pumpselect/tables';
import { attributeFor } from './attributes';
import type { ColumnRole } from './column-role';
import { labelOf } from './label';
import { isPlainTitle, namesAnotherPart } from './unrelated';

const IDENTITY_OF_ANY_PART: string[] = ['vendor', 'model', 'speed'] satisfies ColumnRole[];

const PUMP = /\b(?:\w*pump\w*|pomp[ae]s?|bombas?)\b/;
const MATERIALS = /\b(?:materials|werkstoffe|materiali|materiales|materiaux|materiais)\b/;
const PUMP_TOPICS = new Set(
  `general technical main basic product data datasheet sheet specification specifications spec specs details summary
  overview cover front title page header about info information identification nameplate meta metadata parameters
  properties attributes hydraulic hydraulics performance curve curves test design construction casing limits ratings
  rating operating application connections nozzles commercial price prices pricing pricelist list model models range
  catalog catalogue quotation quote offer table confidential preliminary draft of and
  allgemein allgemeine technische daten datenblatt stammdaten deckblatt ubersicht hydraulik ausfuhrung gehause
  einsatzgrenzen preise preisliste angebot tabelle blatt
  dati tecnici generali copertina prezzi listino foglio datos tecnicos generales portada precios hoja
  donnees caracteristiques techniques generalites prix tarif feuil feuille dados gerais capa precos planilha folha`.split(
    /\s+/,
  ),
);

/** Whether a motor, a seal or a coupling could have it as well as a pump. */
export function isOfAnyPart(role: string): boolean {
  return IDENTITY_OF_ANY_PART.includes(role) || !!attributeFor(role)?.ofAnyPart;
}

/** `Pump data`, `Technical data`, `Prices`, `Sheet1`. */
export function isAboutThePump(title: string): boolean {
  if (namesAnotherPart(title)) return false;
  const words = plainWords(title).replace(/\d+/g, ' ').trim();
  if (namesAPump(title) || namesMaterials(title) || !labelOf(title).rest) return true;
  return words.split(/ +/).every((word) => PUMP_TOPICS.has(word) || isPlainTitle(word));
}

export function namesAPump(title: string): boolean {
  return PUMP.test(plainWords(title));
}

/** `Materials of construction`. */
export function namesMaterials(title: string): boolean {
  return MATERIALS.test(plainWords(title)) || (labelOf(title).role === 'material' && !labelOf(title).rest);
}
