import { currency, priceOf } from './prices.js';

export const PriceTag = ({ fruit }) => <output>{`${priceOf(fruit)} ${currency}`}</output>;
