id: sp500-btc-75-25
name: S&P 500 and S&P Bitcoin 75/25 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
extra-days: input-days
components:
  - { series: SPX, weight: 75% }
  - { series: SPBTC, weight: rest, calendar: Weekdays }
rebalance: { day: last-business-day }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - It is calculated on every NYSE day, and on any other day on which an input's own calendar is open and it has a value.
  - The month's last day is NYSE's. For the last weekday, set rebalance.calendar to Weekdays.
  - SPX is the S&P 500 price index, without dividends.
