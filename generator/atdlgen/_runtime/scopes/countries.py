"""The region of each country, by ISO 3166 code, as FIXatdl divides the world."""

_COUNTRIES = {
    "TheAmericas": """
        AG AI AN AR AW BB BL BM BO BQ BR BS BZ CA CL CO CR CU CW DM DO EC FK GD GP GT
        GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SV SX TC TT US UY VC VE VG
        VI
    """,
    "EuropeMiddleEastAfrica": """
        AD AE AL AM AO AT AX AZ BA BE BF BG BH BI BJ BV BW BY CD CF CG CH CI CM CV CY
        CZ DE DJ DK DZ EE EG EH ER ES ET FI FO FR GA GB GE GF GG GH GI GL GM GN GQ GR
        GS GW HR HU IE IL IM IQ IR IS IT JE JO KE KM KW LB LI LK LR LS LT LU LV LY MA
        MC MD ME MG MK ML MR MT MU MW MZ NA NE NG NL NO OM PL PN PS PT QA RE RO RS RU
        RW SA SC SD SE SH SI SJ SK SL SM SN SO SR SS ST SY SZ TD TF TG TN TR TZ UA UG
        VA XK YE YT ZA ZM ZW
    """,
    "AsiaPacificJapan": """
        AF AS AU BD BN BT CC CK CN CX FJ FM GU HK HM ID IN IO JP KG KH KI KP KR KZ LA
        MH MM MN MO MP MV MY NC NF NP NR NU NZ PF PG PH PK PW SB SG TH TJ TK TL TM TO
        TV TW UM UZ VN VU WF WS
    """,
}

REGIONS = tuple(_COUNTRIES)

REGION_OF = {
    country: region for region, codes in _COUNTRIES.items() for country in codes.split()
}


def country_code(text: str) -> str:
    """A country code in its standard spelling."""
    code = text.strip().upper()
    return "GB" if code == "UK" else code
