"""The standard FIX fields that an order can carry, FIX 4.2 to 5.0 SP2.

This file is data: atdlgen's tools/update_fix_fields.py writes it.
"""


def _tags(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split()))


def _pairs(text: str) -> list[list[str]]:
    return [entry.split("=") for entry in text.split()]


_FIELDS = """
Account=1 BeginString=8 BodyLength=9 CheckSum=10 ClOrdID=11 Commission=12 CommType=13
Currency=15 ExecInst=18 HandlInst=21 IDSource=22 SecurityIDSource=22 IOIid=23 IOIID=23
MsgSeqNum=34 MsgType=35 OrderID=37 OrderQty=38 OrdType=40 OrigClOrdID=41 PossDupFlag=43
Price=44 Rule80A=47 SecurityID=48 SenderCompID=49 SenderSubID=50 SendingTime=52 Side=54
Symbol=55 TargetCompID=56 TargetSubID=57 Text=58 TimeInForce=59 TransactTime=60
SettlmntTyp=63 SettlType=63 FutSettDate=64 SettlDate=64 SymbolSfx=65 ListID=66
ListSeqNo=67 TotNoOrders=68 ListExecInst=69 AllocID=70 NoOrders=73 TradeDate=75
ExecBroker=76 OpenClose=77 PositionEffect=77 NoAllocs=78 AllocAccount=79 AllocShares=80
AllocQty=80 ProcessCode=81 Signature=89 SecureDataLen=90 SecureData=91
SignatureLength=93 PossResend=97 StopPx=99 ExDestination=100 Issuer=106 SecurityDesc=107
ClientID=109 MinQty=110 MaxFloor=111 LocateReqd=114 OnBehalfOfCompID=115
OnBehalfOfSubID=116 QuoteID=117 NetMoney=118 SettlCurrency=120 ForexReq=121
OrigSendingTime=122 ExpireTime=126 DeliverToCompID=128 DeliverToSubID=129
PrevClosePx=140 SenderLocationID=142 TargetLocationID=143 OnBehalfOfLocationID=144
DeliverToLocationID=145 CashOrderQty=152 AccruedInterestRate=158 AccruedInterestAmt=159
SettlInstMode=160 SecurityType=167 EffectiveTime=168 OrderQty2=192 FutSettDate2=193
SettlDate2=193 MaturityMonthYear=200 PutOrCall=201 StrikePrice=202
CoveredOrUncovered=203 CustomerOrFirm=204 MaturityDay=205 OptAttribute=206
SecurityExchange=207 MaxShow=210 PegDifference=211 PegOffsetValue=211 XmlDataLen=212
XmlData=213 SpreadToBenchmark=218 Spread=218 BenchmarkCurveCurrency=220
BenchmarkCurveName=221 BenchmarkCurvePoint=222 CouponRate=223 CouponPaymentDate=224
IssueDate=225 RepurchaseTerm=226 RepurchaseRate=227 Factor=228 TradeOriginationDate=229
ContractMultiplier=231 NoStipulations=232 StipulationType=233 StipulationValue=234
YieldType=235 Yield=236 RepoCollateralSecurityType=239 RedemptionDate=240
UnderlyingCouponPaymentDate=241 UnderlyingIssueDate=242
UnderlyingRepoCollateralSecurityType=243 UnderlyingRepurchaseTerm=244
UnderlyingRepurchaseRate=245 UnderlyingFactor=246 UnderlyingRedemptionDate=247
LegCouponPaymentDate=248 LegIssueDate=249 LegRepoCollateralSecurityType=250
LegRepurchaseTerm=251 LegRepurchaseRate=252 LegFactor=253 LegRedemptionDate=254
CreditRating=255 UnderlyingCreditRating=256 LegCreditRating=257 UnderlyingIDSource=305
UnderlyingSecurityIDSource=305 UnderlyingIssuer=306 UnderlyingSecurityDesc=307
UnderlyingSecurityExchange=308 UnderlyingSecurityID=309 UnderlyingSecurityType=310
UnderlyingSymbol=311 UnderlyingSymbolSfx=312 UnderlyingMaturityMonthYear=313
UnderlyingPutOrCall=315 UnderlyingStrikePrice=316 UnderlyingOptAttribute=317
UnderlyingCurrency=318 TradingSessionID=336 MessageEncoding=347 EncodedIssuerLen=348
EncodedIssuer=349 EncodedSecurityDescLen=350 EncodedSecurityDesc=351
EncodedListExecInstLen=352 EncodedListExecInst=353 EncodedTextLen=354 EncodedText=355
EncodedUnderlyingIssuerLen=362 EncodedUnderlyingIssuer=363
EncodedUnderlyingSecurityDescLen=364 EncodedUnderlyingSecurityDesc=365
LastMsgSeqNumProcessed=369 OnBehalfOfSendingTime=370 ComplianceID=376 SolicitedFlag=377
NoTradingSessions=386 DiscretionInst=388 DiscretionOffset=389 DiscretionOffsetValue=389
BidID=390 ClientBidID=391 BidType=394 SideValueInd=401 ProgRptReqs=414
ProgPeriodInterval=415 PriceType=423 GTBookingInst=427 ExpireDate=432
ListExecInstType=433 UnderlyingCouponRate=435 UnderlyingContractMultiplier=436
ClearingFirm=439 ClearingAccount=440 PartyIDSource=447 PartyID=448 PartyRole=452
NoPartyIDs=453 NoSecurityAltID=454 SecurityAltID=455 SecurityAltIDSource=456
NoUnderlyingSecurityAltID=457 UnderlyingSecurityAltID=458
UnderlyingSecurityAltIDSource=459 Product=460 CFICode=461 UnderlyingProduct=462
UnderlyingCFICode=463 QuantityType=465 IndividualAllocID=467 RoundingDirection=468
RoundingModulus=469 CountryOfIssue=470 StateOrProvinceOfIssue=471 LocaleOfIssue=472
CommCurrency=479 CancellationRights=480 MoneyLaunderingStatus=481 TransBkdTime=483
Designation=494 FundRenewWaiv=497 RegistID=513 OrderPercent=516 PartySubID=523
NestedPartyID=524 NestedPartyIDSource=525 SecondaryClOrdID=526 OrderCapacity=528
OrderRestrictions=529 NestedPartyRole=538 NoNestedPartyIDs=539 MaturityDate=541
UnderlyingMaturityDate=542 InstrRegistry=543 CashMargin=544 NestedPartySubID=545
CrossID=548 CrossType=549 CrossPrioritization=550 OrigCrossID=551 NoSides=552 NoLegs=555
LegCurrency=556 MultiLegRptTypeReq=563 LegPositionEffect=564 LegCoveredOrUncovered=565
LegPrice=566 AccountType=581 CustOrderCapacity=582 ClOrdLinkID=583 OrigOrdModTime=586
LegSettlmntTyp=587 LegSettlType=587 LegFutSettDate=588 LegSettlDate=588
DayBookingInst=589 BookingUnit=590 PreallocMethod=591 UnderlyingCountryOfIssue=592
UnderlyingStateOrProvinceOfIssue=593 UnderlyingLocaleOfIssue=594
UnderlyingInstrRegistry=595 LegCountryOfIssue=596 LegStateOrProvinceOfIssue=597
LegLocaleOfIssue=598 LegInstrRegistry=599 LegSymbol=600 LegSymbolSfx=601
LegSecurityID=602 LegSecurityIDSource=603 NoLegSecurityAltID=604 LegSecurityAltID=605
LegSecurityAltIDSource=606 LegProduct=607 LegCFICode=608 LegSecurityType=609
LegMaturityMonthYear=610 LegMaturityDate=611 LegStrikePrice=612 LegOptAttribute=613
LegContractMultiplier=614 LegCouponRate=615 LegSecurityExchange=616 LegIssuer=617
EncodedLegIssuerLen=618 EncodedLegIssuer=619 LegSecurityDesc=620
EncodedLegSecurityDescLen=621 EncodedLegSecurityDesc=622 LegRatioQty=623 LegSide=624
TradingSessionSubID=625 NoHops=627 HopCompID=628 HopSendingTime=629 HopRefID=630
ClearingFeeIndicator=635 Price2=640 LegRefID=654 SideComplianceID=659 AcctIDSource=660
AllocAcctIDSource=661 BenchmarkPrice=662 BenchmarkPriceType=663 ContractSettlMonth=667
NoLegAllocs=670 LegAllocAccount=671 LegIndividualAllocID=672 LegAllocQty=673
LegAllocAcctIDSource=674 LegSettlCurrency=675 NoLegStipulations=683 LegOrderQty=685
LegQty=687 LegStipulationType=688 LegStipulationValue=689 LegSwapType=690 Pool=691
YieldRedemptionDate=696 YieldRedemptionPrice=697 YieldRedemptionPriceType=698
BenchmarkSecurityID=699 YieldCalcDate=701 NoUnderlyings=711 AllocSettlCurrency=736
LegDatedDate=739 LegPool=740 NoNested2PartyIDs=756 Nested2PartyID=757
Nested2PartyIDSource=758 Nested2PartyRole=759 Nested2PartySubID=760
BenchmarkSecurityIDSource=761 SecuritySubType=762 UnderlyingSecuritySubType=763
LegSecuritySubType=764 AllowableOneSidednessPct=765 AllowableOneSidednessValue=766
AllowableOneSidednessCurr=767 NoTrdRegTimestamps=768 TrdRegTimestamp=769
TrdRegTimestampType=770 TrdRegTimestampOrigin=771 BookingType=775 TerminationType=788
NoPartySubIDs=802 PartySubIDType=803 NoNestedPartySubIDs=804 NestedPartySubIDType=805
NoNested2PartySubIDs=806 Nested2PartySubIDType=807 UnderlyingPx=810 PegMoveType=835
PegOffsetType=836 PegLimitType=837 PegRoundDirection=838 PegScope=840
DiscretionMoveType=841 DiscretionOffsetType=842 DiscretionLimitType=843
DiscretionRoundDirection=844 DiscretionScope=846 TargetStrategy=847
TargetStrategyParameters=848 ParticipationRate=849 QtyType=854 NoEvents=864
EventType=865 EventDate=866 EventPx=867 EventText=868 DatedDate=873
InterestAccrualDate=874 CPProgram=875 CPRegType=876 UnderlyingCPProgram=877
UnderlyingCPRegType=878 UnderlyingQty=879 UnderlyingDirtyPrice=882
UnderlyingEndPrice=883 UnderlyingStartValue=884 UnderlyingCurrentValue=885
UnderlyingEndValue=886 NoUnderlyingStips=887 UnderlyingStipType=888
UnderlyingStipValue=889 LastFragment=893 MarginRatio=898 AgreementDesc=913
AgreementID=914 AgreementDate=915 StartDate=916 EndDate=917 AgreementCurrency=918
DeliveryType=919 UnderlyingStrikeCurrency=941 LegStrikeCurrency=942 StrikeCurrency=947
NoNested3PartyIDs=948 Nested3PartyID=949 Nested3PartyIDSource=950 Nested3PartyRole=951
NoNested3PartySubIDs=952 Nested3PartySubID=953 Nested3PartySubIDType=954
LegContractSettlMonth=955 LegInterestAccrualDate=956 NoStrategyParameters=957
StrategyParameterName=958 StrategyParameterType=959 StrategyParameterValue=960
HostCrossID=961 SideTimeInForce=962 SecurityStatus=965 SettleOnOpenFlag=966
StrikeMultiplier=967 StrikeValue=968 MinPriceIncrement=969 PositionLimit=970
NTPositionLimit=971 UnderlyingAllocationPercent=972 UnderlyingCashAmount=973
UnderlyingCashType=974 UnderlyingSettlementType=975 UnitOfMeasure=996 TimeUnit=997
UnderlyingUnitOfMeasure=998 LegUnitOfMeasure=999 UnderlyingTimeUnit=1000
LegTimeUnit=1001 LegOptionRatio=1017 NoInstrumentParties=1018 InstrumentPartyID=1019
ManualOrderIndicator=1028 CustDirectedOrder=1029 ReceivedDeptID=1030
CustOrderHandlingInst=1031 OrderHandlingInstSource=1032 DeskType=1033
DeskTypeSource=1034 DeskOrderHandlingInst=1035 UnderlyingCapValue=1038
UnderlyingSettlMethod=1039 UnderlyingAdjustedQuantity=1044 UnderlyingFXRate=1045
UnderlyingFXRateCalc=1046 InstrmtAssignmentMethod=1049 InstrumentPartyIDSource=1050
InstrumentPartyRole=1051 NoInstrumentPartySubIDs=1052 InstrumentPartySubID=1053
InstrumentPartySubIDType=1054 NoUndlyInstrumentParties=1058 UndlyInstrumentPartyID=1059
UnderlyingInstrumentPartyID=1059 UndlyInstrumentPartyIDSource=1060
UnderlyingInstrumentPartyIDSource=1060 UndlyInstrumentPartyRole=1061
UnderlyingInstrumentPartyRole=1061 NoUndlyInstrumentPartySubIDs=1062
UndlyInstrumentPartySubID=1063 UnderlyingInstrumentPartySubID=1063
UndlyInstrumentPartySubIDType=1064 UnderlyingInstrumentPartySubIDType=1064
SwapPoints=1069 MaturityTime=1079 RefOrderID=1080 RefOrderIDSource=1081
SecondaryDisplayQty=1082 DisplayWhen=1083 DisplayMethod=1084 DisplayLowQty=1085
DisplayHighQty=1086 DisplayMinIncr=1087 RefreshQty=1088 MatchIncrement=1089
MaxPriceLevels=1090 PreTradeAnonymity=1091 PriceProtectionScope=1092 PegPriceType=1094
PegSecurityIDSource=1096 PegSecurityID=1097 PegSymbol=1098 PegSecurityDesc=1099
TriggerType=1100 TriggerAction=1101 TriggerPrice=1102 TriggerSymbol=1103
TriggerSecurityID=1104 TriggerSecurityIDSource=1105 TriggerSecurityDesc=1106
TriggerPriceType=1107 TriggerPriceTypeScope=1108 TriggerPriceDirection=1109
TriggerNewPrice=1110 TriggerOrderType=1111 TriggerNewQty=1112
TriggerTradingSessionID=1113 TriggerTradingSessionSubID=1114 NoRootPartyIDs=1116
RootPartyID=1117 RootPartyIDSource=1118 RootPartyRole=1119 NoRootPartySubIDs=1120
RootPartySubID=1121 RootPartySubIDType=1122 ApplVerID=1128 CstmApplVerID=1129
ExDestinationIDSource=1133 DisplayQty=1138 EventTime=1145 MinPriceIncrementAmount=1146
UnitOfMeasureQty=1147 SecurityGroup=1151 SecurityXMLLen=1184 SecurityXML=1185
SecurityXMLSchema=1186 RiskFreeRate=1190 PriceUnitOfMeasure=1191
PriceUnitOfMeasureQty=1192 SettlMethod=1193 ExerciseStyle=1194 OptPayAmount=1195
OptPayoutAmount=1195 PriceQuoteMethod=1196 FuturesValuationMethod=1197
ValuationMethod=1197 ListMethod=1198 CapPrice=1199 FloorPrice=1200 LegMaturityTime=1212
UnderlyingMaturityTime=1213 LegUnitOfMeasureQty=1224 ProductComplex=1227
FlexProductEligibilityIndicator=1242 FlexibleIndicator=1244 LegPutOrCall=1358
LegAllocID=1366 LegAllocSettlCurrency=1367 MultilegModel=1377 MultilegPriceMethod=1378
LegVolatility=1379 LegDividendYield=1381 LegCurrencyRatio=1383 LegExecInst=1384
ContingencyType=1385 UnderlyingExerciseStyle=1419 LegExerciseStyle=1420
LegPriceUnitOfMeasure=1421 LegPriceUnitOfMeasureQty=1422 UnderlyingUnitOfMeasureQty=1423
UnderlyingPriceUnitOfMeasure=1424 UnderlyingPriceUnitOfMeasureQty=1425
ContractMultiplierUnit=1435 LegContractMultiplierUnit=1436
UnderlyingContractMultiplierUnit=1437 FlowScheduleType=1439 LegFlowScheduleType=1440
UnderlyingFlowScheduleType=1441 RestructuringType=1449 Seniority=1450
NotionalPercentageOutstanding=1451 OriginalNotionalPercentageOutstanding=1452
UnderlyingRestructuringType=1453 UnderlyingSeniority=1454
UnderlyingNotionalPercentageOutstanding=1455
UnderlyingOriginalNotionalPercentageOutstanding=1456 AttachmentPoint=1457
DetachmentPoint=1458 UnderlyingAttachmentPoint=1459 UnderlyingDetachmentPoint=1460
StrikePriceDeterminationMethod=1478 StrikePriceBoundaryMethod=1479
StrikePriceBoundaryPrecision=1480 UnderlyingPriceDeterminationMethod=1481
OptPayoutType=1482 NoComplexEvents=1483 ComplexEventType=1484
ComplexOptPayoutAmount=1485 ComplexEventPrice=1486 ComplexEventPriceBoundaryMethod=1487
ComplexEventPriceBoundaryPrecision=1488 ComplexEventPriceTimeType=1489
ComplexEventCondition=1490 NoComplexEventDates=1491 ComplexEventStartDate=1492
ComplexEventEndDate=1493 NoComplexEventTimes=1494 ComplexEventStartTime=1495
ComplexEventEndTime=1496
"""
_HEADER = """
8 9 34 35 43 49 50 52 56 57 90 91 97 115 116 122 128 129 142 143 144 145 212 213 347 369
370 627 628 629 630 1128 1129
"""
_DATA = """
93=89 90=91 95=96 212=213 348=349 350=351 352=353 354=355 356=357 358=359 360=361
362=363 364=365 445=446 618=619 621=622 1184=1185 1277=1278 1280=1281 1282=1283
1397=1398 1401=1402 1403=1404 1468=1469
"""
_LEG = """
600 601 602 603 607 608 609 764 610 611 248 249 250 251 252 253 257 599 596 597 598 254
612 942 613 614 615 616 617 618 619 620 621 622 623 624 556 740 739 955 956 687 690 564
565 654 566 587 588 1212 999 1224 1421 1422 1001 1420 1358 1017 1436 1440 1366 675 685
1379 1381 1383 1384
"""
_LEG_NESTED = """
524 525 538 539 545 604 605 606 670 671 672 673 674 683 688 689 756 757 758 759 760 804
805 806 807 1367
"""
_LIST = """
11 526 67 583 160 229 75 1 660 581 589 590 70 591 63 64 544 635 21 18 110 111 100 81 55
65 48 22 460 461 167 762 200 541 201 224 225 239 226 227 228 255 543 470 471 472 240 202
947 206 231 223 207 106 348 349 107 350 351 691 667 875 876 873 874 140 54 401 114 60
854 38 152 516 468 469 40 423 44 99 218 220 221 222 662 663 699 761 235 236 701 696 697
698 15 376 377 23 117 59 168 432 126 427 12 13 479 497 528 529 582 121 120 775 58 354
355 193 192 640 77 203 210 211 835 836 837 838 840 388 389 841 842 843 844 846 847 848
849 494 1089 1090 1138 1082 1083 1084 1085 1086 1087 1088 1133 1227 1151 1079 966 1049
965 967 968 969 1146 996 1147 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1244
1242 997 970 971 1184 1185 1186 1435 1439 1449 1450 1451 1452 1457 1458 1478 1479 1480
1481 1482 1092 1100 1101 1102 1103 1104 1105 1106 1107 1108 1109 1110 1111 1112 1113
1114 1080 1081 1091 1094 1096 1097 1098 1099 465 47 158 159 118 109 76 205 204 439 440
"""
_LIST_NESTED = """
78 79 80 232 233 234 241 242 243 244 245 246 247 256 305 306 307 308 309 310 311 312 313
315 316 317 318 336 362 363 364 365 386 435 436 447 448 452 453 454 455 456 457 458 459
462 463 467 523 524 525 538 539 542 545 592 593 594 595 625 661 711 736 763 802 803 804
805 810 864 865 866 867 868 877 878 879 882 883 884 885 886 887 888 889 941 957 958 959
960 972 973 974 975 998 1000 1018 1019 1038 1039 1044 1045 1046 1050 1051 1052 1053 1054
1058 1059 1060 1061 1062 1063 1064 1145 1213 1419 1423 1424 1425 1437 1441 1453 1454
1455 1456 1459 1460 1483 1484 1485 1486 1487 1488 1489 1490 1491 1492 1493 1494 1495
1496
"""

TAGS = {name: int(tag) for name, tag in _pairs(_FIELDS)}
"""Tags by name. Where FIX renamed a field, its latest name comes last."""

NAMES = {tag: name for name, tag in TAGS.items()}

HEADER = frozenset(_tags(_HEADER))

DATA_AFTER = {int(length): int(data) for length, data in _pairs(_DATA)}
"""For each length field, the data field that it measures."""

LEG_FIELDS = _tags(_LEG)
"""The fields of one leg of a NewOrderMultileg, in FIX 4.4's order, then newer ones."""

LEG_NESTED = frozenset(_tags(_LEG_NESTED))
"""The fields of the groups inside a leg."""

LIST_FIELDS = _tags(_LIST)
"""The fields of one order of a NewOrderList, in the same order."""

LIST_NESTED = frozenset(_tags(_LIST_NESTED))
"""The fields of the groups inside an order of a list."""
