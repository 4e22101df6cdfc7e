"""The names that FIXML 5.0 SP2 gives to the fields of orders and their reports.

This file is data: atdlgen's tools/update_fixml_names.py writes it.
"""

MESSAGES = """
D Order NewOrderSingle
G OrdCxlRplcReq OrderCancelReplaceRequest
F OrdCxlReq OrderCancelRequest
AB NewOrdMleg NewOrderMultileg
AC MlegOrdCxlRplc MultilegOrderCancelReplace
E NewOrdList NewOrderList
8 ExecRpt ExecutionReport
"""
"""Each MsgType, with its element and the element's type."""

TYPES = """
NewOrderSingle Hdr:MessageHeader Pty:Parties* PreAll:PreAllocGrp*
DsplyInstr:DisplayInstruction TrdSes:TrdgSesGrp* Instrmt:Instrument!
FinDetls:FinancingDetails Undly:UndInstrmtGrp* Stip:Stipulations* OrdQty:OrderQtyData!
TrgrInstr:TriggeringInstruction SprdBnchmkCurve:SpreadOrBenchmarkCurveData
Yield:YieldData Comm:CommissionData PegInstr:PegInstructions
DiscInstr:DiscretionInstructions StrtPrmGrp:StrategyParametersGrp*
TrdRegTS:TrdRegTimestamps* ID=11! ID2=526 LnkID=583 OrignDt=229 TrdDt=75 Acct=1
AcctIDSrc=660 AcctTyp=581 DayBkngInst=589 BkngUnit=590 PreallocMeth=591 AllocID=70
SettlTyp=63 SettlDt=64 CshMgn=544 ClrFeeInd=635 HandlInst=21 ExecInst=18 MinQty=110
MtchInc=1089 MxPxLvls=1090 MaxFloor=111 ExDest=100 ExDestIDSrc=1133 ProcCode=81
PrevClsPx=140 Side=54! LocReqd=114 TxnTm=60! QtyTyp=854 Typ=40! PxTyp=423 Px=44
PxPrtScp=1092 StopPx=99 Ccy=15 ComplianceID=376 SolFlag=377 IOIID=23 QID=117
TmInForce=59 EfctvTm=168 ExpireDt=432 ExpireTm=126 GTBkngInst=427 Cpcty=528
Rstctions=529 PrTrdAnon=1091 CustCpcty=582 ForexReq=121 SettlCcy=120 BkngTyp=775 Txt=58
EncTxtLen=354 EncTxt=355 SettlDt2=193 Qty2=192 Px2=640 PosEfct=77 Covered=203
MaxShow=210 TgtStrategy=847 TgtStrategyParameters=848 ParticipationRt=849
CxllationRights=480 MnyLaunderingStat=481 RegistID=513 Designation=494 ManOrdInd=1028
CustDrctdOrd=1029 RcvdDptID=1030 CustOrdHdlInst=1031 OrdHndlInstSrc=1032 RefOrdID=1080
RefOrdIDSrc=1081

OrderCancelReplaceRequest Hdr:MessageHeader Pty:Parties* PreAll:PreAllocGrp*
DsplyInstr:DisplayInstruction TrdSes:TrdgSesGrp* Instrmt:Instrument!
FinDetls:FinancingDetails Undly:UndInstrmtGrp* OrdQty:OrderQtyData!
TrgrInstr:TriggeringInstruction SprdBnchmkCurve:SpreadOrBenchmarkCurveData
Yield:YieldData PegInstr:PegInstructions DiscInstr:DiscretionInstructions
StrtPrmGrp:StrategyParametersGrp* Comm:CommissionData TrdRegTS:TrdRegTimestamps*
OrdID=37 OrignDt=229 TrdDt=75 OrigID=41 ID=11! ID2=526 LnkID=583 ListID=66
OrigOrdModTm=586 Acct=1 AcctIDSrc=660 AcctTyp=581 DayBkngInst=589 BkngUnit=590
PreallocMeth=591 AllocID=70 SettlTyp=63 SettlDt=64 CshMgn=544 ClrFeeInd=635 HandlInst=21
ExecInst=18 MinQty=110 MtchInc=1089 MxPxLvls=1090 MaxFloor=111 ExDest=100
ExDestIDSrc=1133 Side=54! TxnTm=60! QtyTyp=854 Typ=40! PxTyp=423 Px=44 PxPrtScp=1092
StopPx=99 TgtStrategy=847 TgtStrategyParameters=848 ParticipationRt=849 ComplianceID=376
SolFlag=377 Ccy=15 TmInForce=59 EfctvTm=168 ExpireDt=432 ExpireTm=126 GTBkngInst=427
Cpcty=528 Rstctions=529 PrTrdAnon=1091 CustCpcty=582 ForexReq=121 SettlCcy=120
BkngTyp=775 Txt=58 EncTxtLen=354 EncTxt=355 SettlDt2=193 Qty2=192 Px2=640 PosEfct=77
Covered=203 MaxShow=210 LocReqd=114 CxllationRights=480 MnyLaunderingStat=481
RegistID=513 Designation=494 ManOrdInd=1028 CustDrctdOrd=1029 RcvdDptID=1030
CustOrdHdlInst=1031 OrdHndlInstSrc=1032

OrderCancelRequest Hdr:MessageHeader Pty:Parties* Instrmt:Instrument!
FinDetls:FinancingDetails Undly:UndInstrmtGrp* OrdQty:OrderQtyData! OrigID=41 OrdID=37
ID=11! ID2=526 LnkID=583 ListID=66 OrigOrdModTm=586 Acct=1 AcctIDSrc=660 AcctTyp=581
Side=54! TxnTm=60! ComplianceID=376 Txt=58 EncTxtLen=354 EncTxt=355

NewOrderMultileg Hdr:MessageHeader Pty:Parties* PreAllocMleg:PreAllocMlegGrp*
DsplyInstr:DisplayInstruction TrdSes:TrdgSesGrp* Instrmt:Instrument Undly:UndInstrmtGrp*
Ord:LegOrdGrp* OrdQty:OrderQtyData TrgrInstr:TriggeringInstruction Comm:CommissionData
PegInstr:PegInstructions DiscInstr:DiscretionInstructions
StrtPrmGrp:StrategyParametersGrp* ClOrdID=11! ClOrdID2=526 ClOrdLinkID=583 OrignDt=229
TrdDt=75 Acct=1 AcctIDSrc=660 AcctTyp=581 DayBkngInst=589 BkngUnit=590 PreallocMeth=591
AllocID=70 SettlTyp=63 SettlDt=64 CshMgn=544 ClrFeeInd=635 HandlInst=21 ExecInst=18
MinQty=110 MtchInc=1089 MxPxLvls=1090 MaxFloor=111 ExDest=100 ExDestIDSrc=1133
ProcCode=81 Side=54! PrevClsPx=140 SwapPnts=1069 LocReqd=114 TxnTm=60! QtyTyp=854
OrdTyp=40! MlegModel=1377 MlegPxMeth=1378 PxTyp=423 Px=44 PxPrtScp=1092 StopPx=99 Ccy=15
ComplianceID=376 SolFlag=377 IOIID=23 QID=117 RefOrdID=1080 RefOrdIDSrc=1081
TmInForce=59 EfctvTm=168 ExpireDt=432 ExpireTm=126 GTBkngInst=427 Cpcty=528
Rstctions=529 PrTrdAnon=1091 CustCpcty=582 ForexReq=121 SettlCcy=120 BkngTyp=775 Txt=58
EncTxtLen=354 EncTxt=355 PosEfct=77 Covered=203 MaxShow=210 TgtStrategy=847
TgtStrategyParameters=848 RFR=1190 ParticipationRt=849 CxllationRights=480
MnyLaunderingStat=481 RegistID=513 Designation=494 MLEGRptTypReq=563

MultilegOrderCancelReplace Hdr:MessageHeader Pty:Parties* PreAllocMleg:PreAllocMlegGrp*
DsplyInstr:DisplayInstruction TrdSes:TrdgSesGrp* Instrmt:Instrument Undly:UndInstrmtGrp*
Ord:LegOrdGrp* OrdQty:OrderQtyData! TrgrInstr:TriggeringInstruction Comm:CommissionData
PegInstr:PegInstructions DiscInstr:DiscretionInstructions
StrtPrmGrp:StrategyParametersGrp* OrdID=37 OrigClOrdID=41 ClOrdID=11 ClOrdID2=526
ClOrdLinkID=583 OrigOrdModTm=586 OrignDt=229 TrdDt=75 Acct=1 AcctIDSrc=660 AcctTyp=581
DayBkngInst=589 BkngUnit=590 PreallocMeth=591 AllocID=70 SettlTyp=63 SettlDt=64
CshMgn=544 ClrFeeInd=635 HandlInst=21 ExecInst=18 MinQty=110 MtchInc=1089 MxPxLvls=1090
MaxFloor=111 ExDest=100 ExDestIDSrc=1133 ProcCode=81 Side=54! PrevClsPx=140
SwapPnts=1069 LocReqd=114 TxnTm=60! QtyTyp=854 OrdTyp=40! MlegModel=1377 MlegPxMeth=1378
PxTyp=423 Px=44 PxPrtScp=1092 StopPx=99 Ccy=15 ComplianceID=376 SolFlag=377 IOIID=23
QID=117 TmInForce=59 EfctvTm=168 ExpireDt=432 ExpireTm=126 GTBkngInst=427 Cpcty=528
Rstctions=529 PrTrdAnon=1091 CustCpcty=582 ForexReq=121 SettlCcy=120 BkngTyp=775 Txt=58
EncTxtLen=354 EncTxt=355 PosEfct=77 Covered=203 MaxShow=210 TgtStrategy=847
TgtStrategyParameters=848 RFR=1190 ParticipationRt=849 CxllationRights=480
MnyLaunderingStat=481 RegistID=513 Designation=494 MLEGRptTypReq=563

NewOrderList Hdr:MessageHeader Pty:RootParties* Ord:ListOrdGrp*! ID=66! BidID=390
ClBidID=391 ProgRptReqs=414 BidTyp=394! ProgPeriodIntvl=415 CxllationRights=480
MnyLaunderingStat=481 RegistID=513 ListExecInstTyp=433 ListExecInst=69
ContingencyType=1385 EncListExecInstLen=352 EncListExecInst=353 AOSPct=765 AOSValu=766
AOSCurr=767 TotNoOrds=68! LastFragment=893

ExecutionReport Hdr:MessageHeader ApplSeqCtrl:ApplicationSequenceControl Pty:Parties*
Contra:ContraGrp* PreAll:PreAllocGrp* Instrmt:Instrument! FinDetls:FinancingDetails
Undly:UndInstrmtGrp* Stip:Stipulations* OrdQty:OrderQtyData
TrgrInstr:TriggeringInstruction PegInstr:PegInstructions
DiscInstr:DiscretionInstructions StrtPrmGrp:StrategyParametersGrp* FillsGrp:FillsGrp*
Comm:CommissionData SprdBnchmkCurve:SpreadOrBenchmarkCurveData Yield:YieldData
RtSrc:RateSource* DsplyInstr:DisplayInstruction ContAmt:ContAmtGrp*
Exec:InstrmtLegExecGrp* MiscFees:MiscFeesGrp* TrdRegTS:TrdRegTimestamps* OrdID=37!
OrdID2=198 ID2=526 ExecID2=527 ID=11 OrigID=41 LnkID=583 RspID=693 StatReqID=790
MassStatReqID=584 HstCxID=961 TotNumRpts=911 LastRptReqed=912 OrignDt=229 ListID=66
CrssID=548 OrigCrssID=551 CrssTyp=549 MtchID=880 ExecID=17! ExecRefID=19 ExecTyp=150!
Stat=39! WorkingInd=636 RejRsn=103 ExecRstmtRsn=378 Acct=1 AcctIDSrc=660 AcctTyp=581
DayBkngInst=589 BkngUnit=590 PreallocMeth=591 AllocID=70 SettlTyp=63 SettlDt=64
MtchTyp=574 OrdCat=1115 CshMgn=544 ClrFeeInd=635 Side=54! QtyTyp=854 LotTyp=1093 Typ=40
PxTyp=423 Px=44 PxPrtScp=1092 StopPx=99 PeggedPx=839 PggdRefPx=1095 DsctnPx=845
TgtStrategy=847 TgtStrategyParameters=848 ParticipationRt=849 TgtStrategyPerformance=850
Ccy=15 ComplianceID=376 SolFlag=377 TmInForce=59 EfctvTm=168 ExpireDt=432 ExpireTm=126
ExecInst=18 AgrsrInd=1057 Cpcty=528 Rstctions=529 PrTrdAnon=1091 CustCpcty=582
LastQty=32 CalcCcyLastQty=1056 LastSwapPnts=1071 UndLastQty=652 LastPx=31 UndLastPx=651
LastParPx=669 LastSpotRt=194 LastFwdPnts=195 LastMkt=30 SesID=336 SesSub=625 TmBkt=943
LastCpcty=29 LeavesQty=151! CumQty=14! AvgPx=6 DayOrdQty=424 DayCumQty=425 DayAvgPx=426
TotNoFills=1361 LastFragment=893 GTBkngInst=427 TrdDt=75 TxnTm=60 RptToExch=113
GrossTrdAmt=381 NumDaysInt=157 ExDt=230 AcrdIntRt=158 AcrdIntAmt=159 IntAtMat=738
EndAcrdIntAmt=920 StartCsh=921 EndCsh=922 TrddFlatSwitch=258 BasisFeatureDt=259
BasisFeaturePx=260 Concession=238 TotTakedown=237 NetMny=118 SettlCurrAmt=119
SettlCcy=120 SettlCurrFxRt=155 SettlCurrFxRtCalc=156 HandlInst=21 MinQty=110
MtchInc=1089 MxPxLvls=1090 MaxFloor=111 PosEfct=77 MaxShow=210 BkngTyp=775 Txt=58
EncTxtLen=354 EncTxt=355 SettlDt2=193 Qty2=192 LastFwdPnts2=641 MLegRptTyp=442
CxllationRights=480 MnyLaunderingStat=481 RegistID=513 Designation=494 TransBkdTm=483
ExecValuationPoint=515 ExecPxTyp=484 ExecPxAdjment=485 PriInd=638 PxImprvmnt=639
LastLqdtyInd=851 CopyMsgInd=797 DividendYield=1380 ManOrdInd=1028 CustDrctdOrd=1029
RcvdDptID=1030 CustOrdHdlInst=1031 OrdHndlInstSrc=1032 Vol=1188 TmToExp=1189 RFR=1190
PxDelta=811

MessageHeader Hop:Hop* SID=49 TID=56 OBID=115 D2ID=128 SSub=50 SLoc=142 TSub=57 TLoc=143
OBSub=116 OBLoc=144 D2Sub=129 D2Loc=145 PosDup=43 PosRsnd=97 Snt=52 OrigSnt=122
MsgEncd=347 SeqNum=34

Parties Sub:PtysSubGrp* ID=448 Src=447 R=452

PreAllocGrp Pty:NestedParties* Acct=79 ActIDSrc=661 AllocSettlCcy=736 IndAllocID=467
Qty=80

DisplayInstruction DisplayQty=1138 SecDspQty=1082 DspWhn=1083 DspMthd=1084
DsplLwQty=1085 DisplayHighQty=1086 DspMinIncr=1087 RfrshQty=1088

TrdgSesGrp SesID=336 SesSub=625

Instrument AID:SecAltIDGrp* SecXML:SecurityXML Evnt:EvntGrp* Pty:InstrumentParties*
CmplxEvnt:ComplexEvents* Sym=55 Sfx=65 ID=48 Src=22 Prod=460 ProdCmplx=1227 SecGrp=1151
CFI=461 SecTyp=167 SubTyp=762 MMY=200 MatDt=541 MatTm=1079 SettlOnOpenFlag=966
AsgnMeth=1049 Status=965 CpnPmt=224 RestrctTyp=1449 Snrty=1450 NotlPctOut=1451
OrigNotlPctOut=1452 AttchPnt=1457 DetchPnt=1458 Issued=225 RepoCollSecTyp=239
RepoTrm=226 RepoRt=227 Fctr=228 CrdRtg=255 Rgstry=543 IssuCtry=470 StPrv=471 Lcl=472
Redeem=240 StrkPx=202 StrkCcy=947 StrkMult=967 StrkValu=968 StrkPxDtrmnMeth=1478
StrkPxBndryMeth=1479 StrkPxBndryPrcsn=1480 PxDtrmnMeth=1481 OptAt=206 Mult=231
MultTyp=1435 FlowSchedTyp=1439 MinPxIncr=969 MinPxIncrAmt=1146 UOM=996 UOMQty=1147
PxUOM=1191 PxUOMQty=1192 SettlMeth=1193 ExerStyle=1194 OptPayoutTyp=1482 OptPayAmt=1195
PxQteMeth=1196 ValMeth=1197 ListMeth=1198 CapPx=1199 FlrPx=1200 PutCall=201 FlexInd=1244
FlexProdElig=1242 TmUnit=997 CpnRt=223 Exch=207 PosLmt=970 NTPosLmt=971 Issr=106
EncIssrLen=348 EncIssr=349 Desc=107 EncSecDescLen=350 EncSecDesc=351 Pool=691 CSetMo=667
CPPgm=875 CPRegT=876 Dated=873 IntAcrl=874

FinancingDetails AgmtDesc=913 AgmtID=914 AgmtDt=915 AgmtCcy=918 TrmTyp=788 StartDt=916
EndDt=917 DlvryTyp=919 MgnRatio=898

UndInstrmtGrp UndAID:UndSecAltIDGrp* Stip:UnderlyingStipulations*
Pty:UndlyInstrumentParties* Sym=311 Sfx=312 ID=309 Src=305 Prod=462 CFI=463 SecTyp=310
SubTyp=763 MMY=313 Mat=542 MatTm=1213 CpnPmt=241 RestrctTyp=1453 Snrty=1454
NotlPctOut=1455 OrigNotlPctOut=1456 AttchPnt=1459 DetchPnt=1460 Issued=242
RepoCollSecTyp=243 RepoTrm=244 RepoRt=245 Fctr=246 CrdRtg=256 Rgstry=595 Ctry=592
StOrProvnc=593 Lcl=594 Redeem=247 StrkPx=316 StrkCcy=941 OptA=317 Mult=436 MultTyp=1437
FlowSchedTyp=1441 UOM=998 UOMQty=1423 PxUOM=1424 PxUOMQty=1425 TmUnit=1000
ExerStyle=1419 CpnRt=435 Exch=308 Issr=306 EncUndIssrLen=362 EncUndIssr=363 Desc=307
EncUndSecDescLen=364 EncUndSecDesc=365 CPPgm=877 CPRegTyp=878 AllocPct=972 Ccy=318
Qty=879 SettlTyp=975 CashAmt=973 CashTyp=974 Px=810 DirtPx=882 EndPx=883 StartVal=884
CurVal=885 EndVal=886 AdjQty=1044 FxRate=1045 FxRateCalc=1046 CapValu=1038 SetMeth=1039
PutCall=315

Stipulations Typ=233 Val=234

OrderQtyData Qty=38 Cash=152 Pct=516 RndDir=468 RndMod=469

TriggeringInstruction TrgrTyp=1100 TrgrActn=1101 TrgrPx=1102 TrgrSym=1103 TrgrSecID=1104
TrgrSecIDSrc=1105 TrgrSecDesc=1106 TrgrPxTyp=1107 TrgrPxTypScp=1108 TrgrPxDir=1109
TrgrNewPx=1110 TrgrOrdTyp=1111 TrgrNewQty=1112 TrgrTrdSessID=1113 TrgrTrdSessSubID=1114

SpreadOrBenchmarkCurveData Spread=218 Ccy=220 Name=221 Point=222 Px=662 PxTyp=663
SecID=699 SecIDSrc=761

YieldData Typ=235 Yld=236 CalcDt=701 RedDt=696 RedPx=697 RedPxTyp=698

CommissionData Comm=12 CommTyp=13 Ccy=479 FundRenewWaiv=497

PegInstructions OfstVal=211 PegPxTyp=1094 MoveTyp=835 OfstTyp=836 LmtTyp=837 RndDir=838
Scope=840 PegSecurityIDSource=1096 PegSecID=1097 PgSymbl=1098 PegSecDesc=1099

DiscretionInstructions DsctnInst=388 OfstValu=389 MoveTyp=841 OfstTyp=842 LimitTyp=843
RndDir=844 Scope=846

StrategyParametersGrp StrtPrmNme=958 StrtPrmTyp=959 StrtPrmVal=960

TrdRegTimestamps TS=769 Typ=770 Src=771 DskTyp=1033 DskTypSrc=1034 DskOrdHndlInst=1035

PreAllocMlegGrp Pty:NestedParties3* Acct=79 ActIDSrc=661 AllocSettlCcy=736
IndAllocID=467 Qty=80

LegOrdGrp Leg:InstrumentLeg Stip:LegStipulations* PreAll:LegPreAllocGrp*
Pty:NestedParties* Qty=687 SwapTyp=690 LegAllocID=1366 PosEfct=564 Cover=565 RefID=654
SettlTyp=587 SettlDt=588 SettlCcy=675 OrdQty=685 LegVolatility=1379
LegDividendYield=1381 LegCurrencyRatio=1383 LegExecInst=1384

RootParties Sub:RootSubParties* ID=1117 Src=1118 R=1119

ListOrdGrp Pty:Parties* PreAll:PreAllocGrp* DsplyInstr:DisplayInstruction
TrdSes:TrdgSesGrp* Instrmt:Instrument! Undly:UndInstrmtGrp Stip:Stipulations*
OrdQty:OrderQtyData! TrgrInstr:TriggeringInstruction
SprdBnchmkCurve:SpreadOrBenchmarkCurveData Yield:YieldData Comm:CommissionData
PegInstr:PegInstructions DiscInstr:DiscretionInstructions
StrtPrmGrp:StrategyParametersGrp* ClOrdID=11! ClOrdID2=526 SeqNo=67! ClOrdLinkID=583
SettlInstMode=160 OrignDt=229 TrdDt=75 Acct=1 AcctIDSrc=660 AcctTyp=581 DayBkngInst=589
BkngUnit=590 AllocID=70 PreallocMeth=591 SettlTyp=63 SettlDt=64 CshMgn=544 ClrFeeInd=635
HandlInst=21 ExecInst=18 MinQty=110 MtchInc=1089 MxPxLvls=1090 MaxFloor=111 ExDest=100
ExDestIDSrc=1133 ProcCode=81 PrevClsPx=140 Side=54! SideValuInd=401 LocReqd=114 TxnTm=60
QtyTyp=854 OrdTyp=40 PxTyp=423 Px=44 PxPrtScp=1092 StopPx=99 Ccy=15 ComplianceID=376
SolFlag=377 IOIID=23 QID=117 RefOrdID=1080 RefOrdIDSrc=1081 TmInForce=59 EfctvTm=168
ExpireDt=432 ExpireTm=126 GTBkngInst=427 Cpcty=528 Rstctions=529 PrTrdAnon=1091
CustCpcty=582 ForexReq=121 SettlCcy=120 BkngTyp=775 Txt=58 EncTxtLen=354 EncTxt=355
SettlDt2=193 Qty2=192 Px2=640 PosEfct=77 Covered=203 MaxShow=210 TgtStrategy=847
TgtStrategyParameters=848 ParticipationRt=849 Designation=494

ApplicationSequenceControl ApplID=1180 ApplSeqNum=1181 ApplLastSeqNum=1350
ApplResendFlag=1352

ContraGrp CntraBrkr=375 CntraTrdr=337 CntraTrdQty=437 CntraTrdTm=438 CntraLegRefID=655

FillsGrp Pty:NestedParties4* FillExecID=1363 FillPx=1364 FillQty=1365 LqdtyInd=1443

RateSource RtSrc=1446 RtSrcTyp=1447 RefPg=1448

ContAmtGrp ContAmtTyp=519 ContAmtValu=520 ContAmtCurr=521

InstrmtLegExecGrp Leg:InstrumentLeg Stip:LegStipulations* PreAll:LegPreAllocGrp*
Pty:NestedParties3* Qty=687 OrdQty=685 SwapTyp=690 LegAllocID=1366 PosEfct=564 Cover=565
RefID=654 SettlTyp=587 SettlDt=588 LastPx=637 SettlCcy=675 LegLastFwdPnts=1073
LegCalcCcyLastQty=1074 LegGrossTrdAmt=1075 LegVolatility=1379 LegDividendYield=1381
LegCurrencyRatio=1383 LegExecInst=1384 LastQty=1418

MiscFeesGrp Amt=137 Curr=138 Typ=139 Basis=891

Hop ID=628! Ref=630 Snt=629

PtysSubGrp ID=523 Typ=803

NestedParties Sub:NstdPtysSubGrp* ID=524 Src=525 R=538

SecAltIDGrp AltID=455 AltIDSrc=456

SecurityXML Schema=1186

EvntGrp EventTyp=865 Dt=866 Tm=1145 Px=867 Txt=868

InstrumentParties Sub:InstrumentPtysSubGrp* ID=1019 Src=1050 R=1051

ComplexEvents EvntDts:ComplexEventDates* Typ=1484 OptPayAmt=1485 Px=1486
PxBndryMeth=1487 PxBndryPrcsn=1488 PxTmTyp=1489 Cond=1490

UndSecAltIDGrp AltID=458 AltIDSrc=459

UnderlyingStipulations Typ=888 Val=889

UndlyInstrumentParties Sub:UndlyInstrumentPtysSubGrp* ID=1059 Src=1060 R=1061

NestedParties3 Sub:NstdPtys3SubGrp* ID=949 Src=950 R=951

InstrumentLeg LegAID:LegSecAltIDGrp* Sym=600 Sfx=601 ID=602 Src=603 Prod=607 CFI=608
SecTyp=609 SecSubTyp=764 MMY=610 Mat=611 MatTm=1212 CpnPmt=248 Issued=249
RepoCollSecTyp=250 RepoTrm=251 RepoRt=252 Fctr=253 CrdRtg=257 Rgstry=599 Ctry=596
StOrProvnc=597 Lcl=598 Redeem=254 Strk=612 StrkCcy=942 OptA=613 Cmult=614 MultTyp=1436
FlowSchedTyp=1440 UOM=999 UOMQty=1224 PxUOM=1421 PxUOMQty=1422 TmUnit=1001
ExerStyle=1420 CpnRt=615 Exch=616 Issr=617 EncLegIssrLen=618 EncLegIssr=619 Desc=620
EncLegSecDescLen=621 EncLegSecDesc=622 RatioQty=623 Side=624 Ccy=556 Pool=740 Dated=739
CSetMo=955 IntAcrl=956 PutCall=1358 LegOptionRatio=1017 Px=566

LegStipulations StipTyp=688 StipVal=689

LegPreAllocGrp Pty:NestedParties2* AllocAcct=671 IndAllocID=672 AllocQty=673
AllocAcctIDSrc=674 AllocSettlCcy=1367

RootSubParties ID=1121 Typ=1122

NestedParties4 Sub:NstdPtys4SubGrp* ID=1415 Src=1416 R=1417

NstdPtysSubGrp ID=545 Typ=805

InstrumentPtysSubGrp ID=1053 Typ=1054

ComplexEventDates EvntTms:ComplexEventTimes* StartDt=1492 EndDt=1493

UndlyInstrumentPtysSubGrp ID=1063 Typ=1064

NstdPtys3SubGrp ID=953 Typ=954

LegSecAltIDGrp SecAltID=605 SecAltIDSrc=606

NestedParties2 Sub:NstdPtys2SubGrp* ID=757 Src=758 R=759

NstdPtys4SubGrp ID=1412 Typ=1411

ComplexEventTimes StartTm=1495 EndTm=1496

NstdPtys2SubGrp ID=760 Typ=807
"""
"""A paragraph for each type: its name, its attributes (name=tag), and its children in
order (name:type). A ! marks what is required, and a * what may repeat."""

GROUPS = """
Parties 453 448 447 452 802

PreAllocGrp 78 79 661 736 467 539 80

TrdgSesGrp 386 336 625

UndInstrmtGrp 711 311 312 309 305 457 462 463 310 763 313 542 1213 241 242 243 244 245
246 256 595 592 593 594 247 316 941 317 436 998 1423 1424 1425 1000 1419 435 308 306 362
363 307 364 365 877 878 972 318 879 975 973 974 810 882 883 884 885 886 887 1044 1045
1046 1038 1058 1039 315 1437 1441 1453 1454 1455 1456 1459 1460

Stipulations 232 233 234

StrategyParametersGrp 957 958 959 960

TrdRegTimestamps 768 769 770 771 1033 1034 1035

PreAllocMlegGrp 78 79 661 736 467 948 80

LegOrdGrp 555 600 601 602 603 604 607 608 609 764 610 611 1212 248 249 250 251 252 253
257 599 596 597 598 254 612 942 613 614 999 1224 1421 1422 1001 1420 615 616 617 618 619
620 621 622 623 624 556 740 739 955 956 1358 1017 1436 1440 566 687 690 683 1366 670 564
565 539 654 587 588 675 685 1379 1381 1383 1384

RootParties 1116 1117 1118 1119 1120

ListOrdGrp 73 11 526 67 583 160 453 229 75 1 660 581 589 590 70 591 78 63 64 544 635 21
18 110 1089 1090 1138 1082 1083 1084 1085 1086 1087 1088 111 100 1133 386 81 55 65 48 22
454 460 1227 1151 461 167 762 200 541 1079 966 1049 965 224 225 239 226 227 228 255 543
470 471 472 240 202 947 967 968 206 231 969 1146 996 1147 1191 1192 1193 1194 1195 1196
1197 1198 1199 1200 201 1244 1242 997 223 207 970 971 106 348 349 107 350 351 1184 1185
1186 691 667 875 876 864 873 874 1018 1435 1439 1449 1450 1451 1452 1457 1458 1478 1479
1480 1481 1482 1483 711 140 54 401 114 60 232 854 38 152 516 468 469 40 423 44 1092 99
1100 1101 1102 1103 1104 1105 1106 1107 1108 1109 1110 1111 1112 1113 1114 218 220 221
222 662 663 699 761 235 236 701 696 697 698 15 376 377 23 117 1080 1081 59 168 432 126
427 12 13 479 497 528 529 1091 582 121 120 775 58 354 355 193 192 640 77 203 210 211
1094 835 836 837 838 840 1096 1097 1098 1099 388 389 841 842 843 844 846 847 957 848 849
494

ContraGrp 382 375 337 437 438 655

FillsGrp 1362 1363 1364 1365 1414 1443

RateSource 1445 1446 1447 1448

ContAmtGrp 518 519 520 521

InstrmtLegExecGrp 555 600 601 602 603 604 607 608 609 764 610 611 1212 248 249 250 251
252 253 257 599 596 597 598 254 612 942 613 614 999 1224 1421 1422 1001 1420 615 616 617
618 619 620 621 622 623 624 556 740 739 955 956 1358 1017 1436 1440 566 687 685 690 683
1366 670 564 565 948 654 587 588 637 675 1073 1074 1075 1379 1381 1383 1384 1418

MiscFeesGrp 136 137 138 139 891

Hop 627 628 629 630

PtysSubGrp 802 523 803

NestedParties 539 524 525 538 804

SecAltIDGrp 454 455 456

EvntGrp 864 865 866 1145 867 868

InstrumentParties 1018 1019 1050 1051 1052

ComplexEvents 1483 1484 1485 1486 1487 1488 1489 1490 1491

UndSecAltIDGrp 457 458 459

UnderlyingStipulations 887 888 889

UndlyInstrumentParties 1058 1059 1060 1061 1062

NestedParties3 948 949 950 951 952

LegStipulations 683 688 689

LegPreAllocGrp 670 671 672 756 673 674 1367

RootSubParties 1120 1121 1122

NestedParties4 1414 1415 1416 1417 1413

NstdPtysSubGrp 804 545 805

InstrumentPtysSubGrp 1052 1053 1054

ComplexEventDates 1491 1492 1493 1494

UndlyInstrumentPtysSubGrp 1062 1063 1064

NstdPtys3SubGrp 952 953 954

LegSecAltIDGrp 604 605 606

NestedParties2 756 757 758 759 806

NstdPtys4SubGrp 1413 1412 1411

ComplexEventTimes 1494 1495 1496

NstdPtys2SubGrp 806 760 807
"""
"""A paragraph for each type that is an entry of a repeating group: its name, the tag
that counts the entries, and the members in the order of tag=value."""

FIELD_TYPES = """
6=8 12=10 13=12 14=7 15=16 18=15 21=12 29=12 30=17 31=8 32=7 34=4 38=7 39=12 40=12 43=13
44=8 52=19 54=12 59=12 60=19 64=21 67=1 68=1 75=21 77=12 80=7 81=12 97=13 99=8 100=17
103=1 110=7 111=7 113=13 114=13 118=10 119=10 120=16 121=13 122=19 126=19 137=10 138=16
140=8 150=12 151=7 152=7 155=6 156=12 157=1 158=11 159=10 160=12 168=19 192=7 193=21
194=8 195=9 200=18 201=1 202=8 203=1 206=12 207=17 210=7 211=6 218=9 220=16 223=11
224=21 225=21 226=1 227=11 228=6 229=21 230=21 231=6 236=11 237=10 238=10 239=1 240=21
241=21 242=21 243=1 244=1 245=11 246=6 247=21 248=21 249=21 250=1 251=1 252=11 253=6
254=21 258=13 259=21 260=8 308=17 313=18 315=1 316=8 317=12 318=16 348=2 349=23 350=2
351=23 352=2 353=23 354=2 355=23 362=2 363=23 364=2 365=23 377=13 378=1 381=10 388=12
389=6 394=1 401=1 414=1 415=1 423=1 424=7 425=7 426=8 427=1 432=21 433=12 435=11 436=6
437=7 438=19 442=12 447=12 452=1 460=1 462=1 468=12 469=6 470=25 479=16 480=12 481=12
483=19 484=12 485=6 497=12 515=19 516=11 519=1 520=6 521=16 525=12 528=12 529=15 538=1
541=21 542=21 544=12 549=1 556=16 563=1 564=12 565=1 566=8 581=1 582=1 586=19 587=12
588=21 589=12 590=12 591=12 592=25 596=25 607=1 610=18 611=21 612=8 613=12 614=6 615=11
616=17 618=2 619=23 621=2 622=23 623=6 624=12 629=19 630=4 636=13 637=8 638=1 639=9
640=8 641=9 651=8 652=7 660=1 661=1 662=8 663=1 667=18 669=8 673=7 675=16 685=7 687=7
690=1 696=21 697=8 698=1 701=21 736=16 738=10 739=21 758=12 759=1 765=11 766=10 767=16
769=19 770=1 775=1 788=1 797=13 803=1 805=1 807=1 810=8 811=6 835=1 836=1 837=1 838=1
839=8 840=1 841=1 842=1 843=1 844=1 845=8 846=1 847=1 849=11 850=6 851=1 854=1 865=1
866=21 867=8 873=21 874=21 875=1 879=7 882=8 883=8 884=10 885=10 886=10 891=1 893=13
898=11 911=1 912=13 915=21 916=21 917=21 918=16 919=1 920=10 921=10 922=10 941=16 942=16
947=16 950=12 951=1 954=1 955=18 956=21 959=1 967=6 968=6 969=6 970=1 971=1 972=11
973=10 975=1 1017=6 1028=13 1029=13 1031=24 1032=1 1034=1 1035=24 1038=10 1044=7 1045=6
1046=12 1049=12 1050=12 1051=1 1054=1 1056=7 1057=13 1060=12 1061=1 1064=1 1069=9 1071=9
1073=9 1074=7 1075=10 1079=27 1081=12 1082=7 1083=12 1084=12 1085=7 1086=7 1087=7 1088=7
1089=7 1090=1 1091=13 1092=12 1093=12 1094=1 1095=8 1100=12 1101=12 1102=8 1107=12
1108=12 1109=12 1110=8 1111=12 1112=7 1115=12 1118=12 1119=1 1122=1 1133=12 1138=7
1145=19 1146=10 1147=7 1181=4 1188=6 1189=6 1190=6 1192=7 1193=12 1194=1 1195=10 1198=1
1199=8 1200=8 1212=27 1213=27 1224=7 1242=13 1244=13 1350=4 1352=13 1358=1 1361=1 1364=8
1365=7 1367=16 1377=1 1378=1 1379=6 1380=11 1381=11 1383=6 1384=15 1385=1 1411=1 1416=12
1417=1 1418=7 1419=1 1420=1 1422=7 1423=7 1425=7 1435=1 1436=1 1437=1 1439=1 1440=1
1441=1 1443=1 1446=1 1447=1 1451=11 1452=11 1455=11 1456=11 1457=11 1458=11 1459=11
1460=11 1478=1 1479=1 1480=11 1481=1 1482=1 1484=1 1485=10 1486=8 1487=1 1488=11 1489=1
1490=1 1492=19 1493=19 1495=20 1496=20
"""
"""The type of each field that is no String, by its number in tag 959."""
