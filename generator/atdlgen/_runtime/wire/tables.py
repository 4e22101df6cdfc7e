"""The standard FIX fields that an order can carry, FIX 4.2 to 5.0 SP2.

This file is data: atdlgen's tools/update_fix_fields.py writes it.
"""


def _tags(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split()))


_FIELDS = """
Account=1=14 BeginString=8=14 BodyLength=9=2 CheckSum=10=14 ClOrdID=11=14
Commission=12=10 CommType=13=12 Currency=15=16 ExecInst=18=15 HandlInst=21=12
IDSource=22=14 SecurityIDSource=22=14 IOIid=23=14 IOIID=23=14 MsgSeqNum=34=4
MsgType=35=14 OrderID=37=14 OrderQty=38=7 OrdType=40=12 OrigClOrdID=41=14
PossDupFlag=43=13 Price=44=8 Rule80A=47=12 SecurityID=48=14 SenderCompID=49=14
SenderSubID=50=14 SendingTime=52=19 Side=54=12 Symbol=55=14 TargetCompID=56=14
TargetSubID=57=14 Text=58=14 TimeInForce=59=12 TransactTime=60=19 SettlmntTyp=63=12
SettlType=63=14 FutSettDate=64=21 SettlDate=64=21 SymbolSfx=65=14 ListID=66=14
ListSeqNo=67=1 TotNoOrders=68=1 ListExecInst=69=14 AllocID=70=14 NoOrders=73=3
TradeDate=75=21 ExecBroker=76=14 OpenClose=77=12 PositionEffect=77=12 NoAllocs=78=3
AllocAccount=79=14 AllocShares=80=7 AllocQty=80=7 ProcessCode=81=12 Signature=89=23
SecureDataLen=90=2 SecureData=91=23 SignatureLength=93=2 PossResend=97=13 StopPx=99=8
ExDestination=100=17 Issuer=106=14 SecurityDesc=107=14 ClientID=109=14 MinQty=110=7
MaxFloor=111=7 LocateReqd=114=13 OnBehalfOfCompID=115=14 OnBehalfOfSubID=116=14
QuoteID=117=14 NetMoney=118=10 SettlCurrency=120=16 ForexReq=121=13
OrigSendingTime=122=19 ExpireTime=126=19 DeliverToCompID=128=14 DeliverToSubID=129=14
PrevClosePx=140=8 SenderLocationID=142=14 TargetLocationID=143=14
OnBehalfOfLocationID=144=14 DeliverToLocationID=145=14 CashOrderQty=152=7
AccruedInterestRate=158=11 AccruedInterestAmt=159=10 SettlInstMode=160=12
SecurityType=167=14 EffectiveTime=168=19 OrderQty2=192=7 FutSettDate2=193=21
SettlDate2=193=21 MaturityMonthYear=200=18 PutOrCall=201=1 StrikePrice=202=8
CoveredOrUncovered=203=1 CustomerOrFirm=204=1 MaturityDay=205=1 OptAttribute=206=12
SecurityExchange=207=17 MaxShow=210=7 PegDifference=211=9 PegOffsetValue=211=6
XmlDataLen=212=2 XmlData=213=23 SpreadToBenchmark=218=9 Spread=218=9
BenchmarkCurveCurrency=220=16 BenchmarkCurveName=221=14 BenchmarkCurvePoint=222=14
CouponRate=223=11 CouponPaymentDate=224=21 IssueDate=225=21 RepurchaseTerm=226=1
RepurchaseRate=227=11 Factor=228=6 TradeOriginationDate=229=21 ContractMultiplier=231=6
NoStipulations=232=3 StipulationType=233=14 StipulationValue=234=14 YieldType=235=14
Yield=236=11 RepoCollateralSecurityType=239=14 RedemptionDate=240=21
UnderlyingCouponPaymentDate=241=21 UnderlyingIssueDate=242=21
UnderlyingRepoCollateralSecurityType=243=14 UnderlyingRepurchaseTerm=244=1
UnderlyingRepurchaseRate=245=11 UnderlyingFactor=246=6 UnderlyingRedemptionDate=247=21
LegCouponPaymentDate=248=21 LegIssueDate=249=21 LegRepoCollateralSecurityType=250=14
LegRepurchaseTerm=251=1 LegRepurchaseRate=252=11 LegFactor=253=6
LegRedemptionDate=254=21 CreditRating=255=14 UnderlyingCreditRating=256=14
LegCreditRating=257=14 UnderlyingIDSource=305=14 UnderlyingSecurityIDSource=305=14
UnderlyingIssuer=306=14 UnderlyingSecurityDesc=307=14 UnderlyingSecurityExchange=308=17
UnderlyingSecurityID=309=14 UnderlyingSecurityType=310=14 UnderlyingSymbol=311=14
UnderlyingSymbolSfx=312=14 UnderlyingMaturityMonthYear=313=18 UnderlyingPutOrCall=315=1
UnderlyingStrikePrice=316=8 UnderlyingOptAttribute=317=12 UnderlyingCurrency=318=16
TradingSessionID=336=14 MessageEncoding=347=14 EncodedIssuerLen=348=2
EncodedIssuer=349=23 EncodedSecurityDescLen=350=2 EncodedSecurityDesc=351=23
EncodedListExecInstLen=352=2 EncodedListExecInst=353=23 EncodedTextLen=354=2
EncodedText=355=23 EncodedUnderlyingIssuerLen=362=2 EncodedUnderlyingIssuer=363=23
EncodedUnderlyingSecurityDescLen=364=2 EncodedUnderlyingSecurityDesc=365=23
LastMsgSeqNumProcessed=369=4 OnBehalfOfSendingTime=370=19 ComplianceID=376=14
SolicitedFlag=377=13 NoTradingSessions=386=3 DiscretionInst=388=12
DiscretionOffset=389=9 DiscretionOffsetValue=389=6 BidID=390=14 ClientBidID=391=14
BidType=394=1 SideValueInd=401=1 ProgRptReqs=414=1 ProgPeriodInterval=415=1
PriceType=423=1 GTBookingInst=427=1 ExpireDate=432=21 ListExecInstType=433=12
UnderlyingCouponRate=435=11 UnderlyingContractMultiplier=436=6 ClearingFirm=439=14
ClearingAccount=440=14 PartyIDSource=447=12 PartyID=448=14 PartyRole=452=1
NoPartyIDs=453=3 NoSecurityAltID=454=3 SecurityAltID=455=14 SecurityAltIDSource=456=14
NoUnderlyingSecurityAltID=457=3 UnderlyingSecurityAltID=458=14
UnderlyingSecurityAltIDSource=459=14 Product=460=1 CFICode=461=14
UnderlyingProduct=462=1 UnderlyingCFICode=463=14 QuantityType=465=1
IndividualAllocID=467=14 RoundingDirection=468=12 RoundingModulus=469=6
CountryOfIssue=470=25 StateOrProvinceOfIssue=471=14 LocaleOfIssue=472=14
CommCurrency=479=16 CancellationRights=480=12 MoneyLaunderingStatus=481=12
TransBkdTime=483=19 Designation=494=14 FundRenewWaiv=497=12 RegistID=513=14
OrderPercent=516=11 PartySubID=523=14 NestedPartyID=524=14 NestedPartyIDSource=525=12
SecondaryClOrdID=526=14 OrderCapacity=528=12 OrderRestrictions=529=15
NestedPartyRole=538=1 NoNestedPartyIDs=539=3 MaturityDate=541=21
UnderlyingMaturityDate=542=21 InstrRegistry=543=14 CashMargin=544=12
NestedPartySubID=545=14 CrossID=548=14 CrossType=549=1 CrossPrioritization=550=1
OrigCrossID=551=14 NoSides=552=3 NoLegs=555=3 LegCurrency=556=16
MultiLegRptTypeReq=563=1 LegPositionEffect=564=12 LegCoveredOrUncovered=565=1
LegPrice=566=8 AccountType=581=1 CustOrderCapacity=582=1 ClOrdLinkID=583=14
OrigOrdModTime=586=19 LegSettlmntTyp=587=12 LegSettlType=587=12 LegFutSettDate=588=21
LegSettlDate=588=21 DayBookingInst=589=12 BookingUnit=590=12 PreallocMethod=591=12
UnderlyingCountryOfIssue=592=25 UnderlyingStateOrProvinceOfIssue=593=14
UnderlyingLocaleOfIssue=594=14 UnderlyingInstrRegistry=595=14 LegCountryOfIssue=596=25
LegStateOrProvinceOfIssue=597=14 LegLocaleOfIssue=598=14 LegInstrRegistry=599=14
LegSymbol=600=14 LegSymbolSfx=601=14 LegSecurityID=602=14 LegSecurityIDSource=603=14
NoLegSecurityAltID=604=3 LegSecurityAltID=605=14 LegSecurityAltIDSource=606=14
LegProduct=607=1 LegCFICode=608=14 LegSecurityType=609=14 LegMaturityMonthYear=610=18
LegMaturityDate=611=21 LegStrikePrice=612=8 LegOptAttribute=613=12
LegContractMultiplier=614=6 LegCouponRate=615=11 LegSecurityExchange=616=17
LegIssuer=617=14 EncodedLegIssuerLen=618=2 EncodedLegIssuer=619=23
LegSecurityDesc=620=14 EncodedLegSecurityDescLen=621=2 EncodedLegSecurityDesc=622=23
LegRatioQty=623=6 LegSide=624=12 TradingSessionSubID=625=14 NoHops=627=3
HopCompID=628=14 HopSendingTime=629=19 HopRefID=630=4 ClearingFeeIndicator=635=14
Price2=640=8 LegRefID=654=14 SideComplianceID=659=14 AcctIDSource=660=1
AllocAcctIDSource=661=1 BenchmarkPrice=662=8 BenchmarkPriceType=663=1
ContractSettlMonth=667=18 NoLegAllocs=670=3 LegAllocAccount=671=14
LegIndividualAllocID=672=14 LegAllocQty=673=7 LegAllocAcctIDSource=674=14
LegSettlCurrency=675=16 NoLegStipulations=683=3 LegOrderQty=685=7 LegQty=687=7
LegStipulationType=688=14 LegStipulationValue=689=14 LegSwapType=690=1 Pool=691=14
YieldRedemptionDate=696=21 YieldRedemptionPrice=697=8 YieldRedemptionPriceType=698=1
BenchmarkSecurityID=699=14 YieldCalcDate=701=21 NoUnderlyings=711=3
AllocSettlCurrency=736=16 LegDatedDate=739=21 LegPool=740=14 NoNested2PartyIDs=756=3
Nested2PartyID=757=14 Nested2PartyIDSource=758=12 Nested2PartyRole=759=1
Nested2PartySubID=760=14 BenchmarkSecurityIDSource=761=14 SecuritySubType=762=14
UnderlyingSecuritySubType=763=14 LegSecuritySubType=764=14
AllowableOneSidednessPct=765=11 AllowableOneSidednessValue=766=10
AllowableOneSidednessCurr=767=16 NoTrdRegTimestamps=768=3 TrdRegTimestamp=769=19
TrdRegTimestampType=770=1 TrdRegTimestampOrigin=771=14 BookingType=775=1
TerminationType=788=1 NoPartySubIDs=802=3 PartySubIDType=803=1 NoNestedPartySubIDs=804=3
NestedPartySubIDType=805=1 NoNested2PartySubIDs=806=3 Nested2PartySubIDType=807=1
UnderlyingPx=810=8 PegMoveType=835=1 PegOffsetType=836=1 PegLimitType=837=1
PegRoundDirection=838=1 PegScope=840=1 DiscretionMoveType=841=1
DiscretionOffsetType=842=1 DiscretionLimitType=843=1 DiscretionRoundDirection=844=1
DiscretionScope=846=1 TargetStrategy=847=1 TargetStrategyParameters=848=14
ParticipationRate=849=11 QtyType=854=1 NoEvents=864=3 EventType=865=1 EventDate=866=21
EventPx=867=8 EventText=868=14 DatedDate=873=21 InterestAccrualDate=874=21
CPProgram=875=1 CPRegType=876=14 UnderlyingCPProgram=877=14 UnderlyingCPRegType=878=14
UnderlyingQty=879=7 UnderlyingDirtyPrice=882=8 UnderlyingEndPrice=883=8
UnderlyingStartValue=884=10 UnderlyingCurrentValue=885=10 UnderlyingEndValue=886=10
NoUnderlyingStips=887=3 UnderlyingStipType=888=14 UnderlyingStipValue=889=14
LastFragment=893=13 MarginRatio=898=11 AgreementDesc=913=14 AgreementID=914=14
AgreementDate=915=21 StartDate=916=21 EndDate=917=21 AgreementCurrency=918=16
DeliveryType=919=1 UnderlyingStrikeCurrency=941=16 LegStrikeCurrency=942=16
StrikeCurrency=947=16 NoNested3PartyIDs=948=3 Nested3PartyID=949=14
Nested3PartyIDSource=950=12 Nested3PartyRole=951=1 NoNested3PartySubIDs=952=3
Nested3PartySubID=953=14 Nested3PartySubIDType=954=1 LegContractSettlMonth=955=18
LegInterestAccrualDate=956=21 NoStrategyParameters=957=3 StrategyParameterName=958=14
StrategyParameterType=959=1 StrategyParameterValue=960=14 HostCrossID=961=14
SideTimeInForce=962=19 SecurityStatus=965=14 SettleOnOpenFlag=966=14
StrikeMultiplier=967=6 StrikeValue=968=6 MinPriceIncrement=969=6 PositionLimit=970=1
NTPositionLimit=971=1 UnderlyingAllocationPercent=972=11 UnderlyingCashAmount=973=10
UnderlyingCashType=974=14 UnderlyingSettlementType=975=1 UnitOfMeasure=996=14
TimeUnit=997=14 UnderlyingUnitOfMeasure=998=14 LegUnitOfMeasure=999=14
UnderlyingTimeUnit=1000=14 LegTimeUnit=1001=14 LegOptionRatio=1017=6
NoInstrumentParties=1018=3 InstrumentPartyID=1019=14 ManualOrderIndicator=1028=13
CustDirectedOrder=1029=13 ReceivedDeptID=1030=14 CustOrderHandlingInst=1031=24
OrderHandlingInstSource=1032=1 DeskType=1033=14 DeskTypeSource=1034=1
DeskOrderHandlingInst=1035=24 UnderlyingCapValue=1038=10 UnderlyingSettlMethod=1039=14
UnderlyingAdjustedQuantity=1044=7 UnderlyingFXRate=1045=6 UnderlyingFXRateCalc=1046=12
InstrmtAssignmentMethod=1049=12 InstrumentPartyIDSource=1050=12
InstrumentPartyRole=1051=1 NoInstrumentPartySubIDs=1052=3 InstrumentPartySubID=1053=14
InstrumentPartySubIDType=1054=1 NoUndlyInstrumentParties=1058=3
UndlyInstrumentPartyID=1059=14 UnderlyingInstrumentPartyID=1059=14
UndlyInstrumentPartyIDSource=1060=12 UnderlyingInstrumentPartyIDSource=1060=12
UndlyInstrumentPartyRole=1061=1 UnderlyingInstrumentPartyRole=1061=1
NoUndlyInstrumentPartySubIDs=1062=3 UndlyInstrumentPartySubID=1063=14
UnderlyingInstrumentPartySubID=1063=14 UndlyInstrumentPartySubIDType=1064=1
UnderlyingInstrumentPartySubIDType=1064=1 SwapPoints=1069=9 MaturityTime=1079=27
RefOrderID=1080=14 RefOrderIDSource=1081=12 SecondaryDisplayQty=1082=7
DisplayWhen=1083=12 DisplayMethod=1084=12 DisplayLowQty=1085=7 DisplayHighQty=1086=7
DisplayMinIncr=1087=7 RefreshQty=1088=7 MatchIncrement=1089=7 MaxPriceLevels=1090=1
PreTradeAnonymity=1091=13 PriceProtectionScope=1092=12 PegPriceType=1094=1
PegSecurityIDSource=1096=14 PegSecurityID=1097=14 PegSymbol=1098=14
PegSecurityDesc=1099=14 TriggerType=1100=12 TriggerAction=1101=12 TriggerPrice=1102=8
TriggerSymbol=1103=14 TriggerSecurityID=1104=14 TriggerSecurityIDSource=1105=14
TriggerSecurityDesc=1106=14 TriggerPriceType=1107=12 TriggerPriceTypeScope=1108=12
TriggerPriceDirection=1109=12 TriggerNewPrice=1110=8 TriggerOrderType=1111=12
TriggerNewQty=1112=7 TriggerTradingSessionID=1113=14 TriggerTradingSessionSubID=1114=14
NoRootPartyIDs=1116=3 RootPartyID=1117=14 RootPartyIDSource=1118=12 RootPartyRole=1119=1
NoRootPartySubIDs=1120=3 RootPartySubID=1121=14 RootPartySubIDType=1122=1
ApplVerID=1128=14 CstmApplVerID=1129=14 ExDestinationIDSource=1133=12 DisplayQty=1138=7
EventTime=1145=19 MinPriceIncrementAmount=1146=10 UnitOfMeasureQty=1147=7
SecurityGroup=1151=14 SecurityXMLLen=1184=2 SecurityXML=1185=23
SecurityXMLSchema=1186=14 RiskFreeRate=1190=6 PriceUnitOfMeasure=1191=14
PriceUnitOfMeasureQty=1192=7 SettlMethod=1193=12 ExerciseStyle=1194=1
OptPayAmount=1195=10 OptPayoutAmount=1195=10 PriceQuoteMethod=1196=14
FuturesValuationMethod=1197=14 ValuationMethod=1197=14 ListMethod=1198=1 CapPrice=1199=8
FloorPrice=1200=8 LegMaturityTime=1212=27 UnderlyingMaturityTime=1213=27
LegUnitOfMeasureQty=1224=7 ProductComplex=1227=14
FlexProductEligibilityIndicator=1242=13 FlexibleIndicator=1244=13 LegPutOrCall=1358=1
LegAllocID=1366=14 LegAllocSettlCurrency=1367=16 MultilegModel=1377=1
MultilegPriceMethod=1378=1 LegVolatility=1379=6 LegDividendYield=1381=11
LegCurrencyRatio=1383=6 LegExecInst=1384=15 ContingencyType=1385=1
UnderlyingExerciseStyle=1419=1 LegExerciseStyle=1420=1 LegPriceUnitOfMeasure=1421=14
LegPriceUnitOfMeasureQty=1422=7 UnderlyingUnitOfMeasureQty=1423=7
UnderlyingPriceUnitOfMeasure=1424=14 UnderlyingPriceUnitOfMeasureQty=1425=7
ContractMultiplierUnit=1435=1 LegContractMultiplierUnit=1436=1
UnderlyingContractMultiplierUnit=1437=1 FlowScheduleType=1439=1
LegFlowScheduleType=1440=1 UnderlyingFlowScheduleType=1441=1 RestructuringType=1449=14
Seniority=1450=14 NotionalPercentageOutstanding=1451=11
OriginalNotionalPercentageOutstanding=1452=11 UnderlyingRestructuringType=1453=14
UnderlyingSeniority=1454=14 UnderlyingNotionalPercentageOutstanding=1455=11
UnderlyingOriginalNotionalPercentageOutstanding=1456=11 AttachmentPoint=1457=11
DetachmentPoint=1458=11 UnderlyingAttachmentPoint=1459=11
UnderlyingDetachmentPoint=1460=11 StrikePriceDeterminationMethod=1478=1
StrikePriceBoundaryMethod=1479=1 StrikePriceBoundaryPrecision=1480=11
UnderlyingPriceDeterminationMethod=1481=1 OptPayoutType=1482=1 NoComplexEvents=1483=3
ComplexEventType=1484=1 ComplexOptPayoutAmount=1485=10 ComplexEventPrice=1486=8
ComplexEventPriceBoundaryMethod=1487=1 ComplexEventPriceBoundaryPrecision=1488=11
ComplexEventPriceTimeType=1489=1 ComplexEventCondition=1490=1 NoComplexEventDates=1491=3
ComplexEventStartDate=1492=19 ComplexEventEndDate=1493=19 NoComplexEventTimes=1494=3
ComplexEventStartTime=1495=20 ComplexEventEndTime=1496=20
"""
_HEADER = """
8 9 34 35 43 49 50 52 56 57 90 91 97 115 116 122 128 129 142 143 144 145 212 213 347 369
370 627 628 629 630 1128 1129
"""
_DATA = """
93 89 90 91 95 96 212 213 348 349 350 351 352 353 354 355 356 357 358 359 360 361 362
363 364 365 445 446 618 619 621 622 1184 1185 1277 1278 1280 1281 1282 1283 1397 1398
1401 1402 1403 1404 1468 1469
"""
_LEG_NESTED = """
524 525 538 539 545 604 605 606 637 670 671 672 673 674 683 688 689 756 757 758 759 760
804 805 806 807 948 949 950 951 952 953 954 1073 1074 1075 1367 1418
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
_LEG_FIX43 = """
600 601 602 603 604 607 608 609 610 611 248 249 250 251 252 253 257 599 596 597 598 254
612 613 614 615 616 617 618 619 620 621 622 623 624 564 565 539 654 566 587 588
"""
_LEG_FIX44 = """
600 601 602 603 604 607 608 609 764 610 611 248 249 250 251 252 253 257 599 596 597 598
254 612 942 613 614 615 616 617 618 619 620 621 622 623 624 556 740 739 955 956 687 690
683 670 564 565 539 654 566 587 588
"""
_LEG_FIX50SP2 = """
600 601 602 603 604 607 608 609 764 610 611 1212 248 249 250 251 252 253 257 599 596 597
598 254 612 942 613 614 999 1224 1421 1422 1001 1420 615 616 617 618 619 620 621 622 623
624 556 740 739 955 956 1358 1017 1436 1440 566 687 690 683 1366 670 564 565 539 654 587
588 675 685 1379 1381 1383 1384
"""
_LIST_FIX42 = """
11 67 160 109 76 1 78 63 64 21 18 110 111 100 386 81 55 65 48 22 167 200 205 201 202 206
231 223 207 106 348 349 107 350 351 140 54 401 114 60 38 152 40 44 99 15 376 377 23 117
59 168 432 126 427 12 13 47 121 120 58 354 355 193 192 77 203 204 210 211 388 389 439
440
"""
_LIST_FIX43 = """
11 526 67 583 160 453 229 1 581 589 590 591 78 63 64 544 635 21 18 110 111 100 386 81 55
65 48 22 454 460 461 167 200 541 224 225 239 226 227 228 255 543 470 471 472 240 202 206
231 223 207 106 348 349 107 350 351 140 54 401 114 60 232 465 38 152 516 468 469 40 423
44 99 218 220 221 222 235 236 15 376 377 23 117 59 168 432 126 427 12 13 479 497 528 529
582 47 121 120 58 354 355 193 192 640 77 203 210 211 388 389 494 158 159 118
"""
_LIST_FIX44 = """
11 526 67 583 160 453 229 75 1 660 581 589 590 70 591 78 63 64 544 635 21 18 110 111 100
386 81 55 65 48 22 454 460 461 167 762 200 541 201 224 225 239 226 227 228 255 543 470
471 472 240 202 947 206 231 223 207 106 348 349 107 350 351 691 667 875 876 864 873 874
711 140 54 401 114 60 232 854 38 152 516 468 469 40 423 44 99 218 220 221 222 662 663
699 761 235 236 701 696 697 698 15 376 377 23 117 59 168 432 126 427 12 13 479 497 528
529 582 121 120 775 58 354 355 193 192 640 77 203 210 211 835 836 837 838 840 388 389
841 842 843 844 846 847 848 849 494
"""
_LIST_FIX50SP2 = """
11 526 67 583 160 453 229 75 1 660 581 589 590 70 591 78 63 64 544 635 21 18 110 1089
1090 1138 1082 1083 1084 1085 1086 1087 1088 111 100 1133 386 81 55 65 48 22 454 460
1227 1151 461 167 762 200 541 1079 966 1049 965 224 225 239 226 227 228 255 543 470 471
472 240 202 947 967 968 206 231 969 1146 996 1147 1191 1192 1193 1194 1195 1196 1197
1198 1199 1200 201 1244 1242 997 223 207 970 971 106 348 349 107 350 351 1184 1185 1186
691 667 875 876 864 873 874 1018 1435 1439 1449 1450 1451 1452 1457 1458 1478 1479 1480
1481 1482 1483 711 140 54 401 114 60 232 854 38 152 516 468 469 40 423 44 1092 99 1100
1101 1102 1103 1104 1105 1106 1107 1108 1109 1110 1111 1112 1113 1114 218 220 221 222
662 663 699 761 235 236 701 696 697 698 15 376 377 23 117 1080 1081 59 168 432 126 427
12 13 479 497 528 529 1091 582 121 120 775 58 354 355 193 192 640 77 203 210 211 1094
835 836 837 838 840 1096 1097 1098 1099 388 389 841 842 843 844 846 847 957 848 849 494
"""

_ROWS = [entry.split("=") for entry in _FIELDS.split()]

TAGS = {name: int(tag) for name, tag, _ in _ROWS}
"""Tags by name. Where FIX renamed a field, its latest name comes last."""

NAMES = {tag: name for name, tag in TAGS.items()}

TYPE_CODES = {int(tag): int(code) for _, tag, code in _ROWS}
"""The type of each field, by its number in tag 959."""

HEADER = frozenset(_tags(_HEADER))

DATA_AFTER = dict(zip(_tags(_DATA)[::2], _tags(_DATA)[1::2], strict=True))
"""For each length field, the data field that it measures."""

LENGTH_BEFORE = {data: length for length, data in DATA_AFTER.items()}

LEG_LAYOUTS = {
    "FIX.4.3": _tags(_LEG_FIX43),
    "FIX.4.4": _tags(_LEG_FIX44),
    "FIX.5.0SP2": _tags(_LEG_FIX50SP2),
}
"""In each version, the fields and groups of one leg of a NewOrderMultileg, in order."""

LEG_NESTED = frozenset(_tags(_LEG_NESTED))
"""The fields of the groups inside a leg, and those that an execution report adds."""

LIST_LAYOUTS = {
    "FIX.4.2": _tags(_LIST_FIX42),
    "FIX.4.3": _tags(_LIST_FIX43),
    "FIX.4.4": _tags(_LIST_FIX44),
    "FIX.5.0SP2": _tags(_LIST_FIX50SP2),
}
"""The same for one order of a NewOrderList."""

LIST_NESTED = frozenset(_tags(_LIST_NESTED))
"""The fields of the groups inside an order of a list."""

LEG_FIELDS = frozenset[int]().union(*LEG_LAYOUTS.values()) - LEG_NESTED
"""The fields that a leg has in any version."""

LIST_FIELDS = frozenset[int]().union(*LIST_LAYOUTS.values()) - LIST_NESTED
