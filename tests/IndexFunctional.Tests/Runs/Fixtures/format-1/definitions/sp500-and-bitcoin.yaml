id: sp500-and-bitcoin
name: S&P 500 and Bitcoin Index
method: cap-weighted
currency: USD
calendar: NYSE
extra-days: input-days
base: {value: 100}
fair-value: no
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - It is calculated on every NYSE day, and on any other weekday that has a row. It begins at 100 on the table's first date.
  - Bitcoin is one constituent, with its supply as shares and a float of 1. Without stock-level data, the S&P 500 can be another.
