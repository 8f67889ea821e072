<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-24</Date>
        <Description>Saved by a script.</Description>
      </MetaData>
      <Solution Reference="AU-BG-98">
        <Events>
          <Event Reference="Sport_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="PDHPE05">
                <Role>2</Role>
              </Resource>
              <Resource Reference="Science01">
                <Role>3</Role>
              </Resource>
              <Resource Reference="SocialScience06">
                <Role>4</Role>
              </Resource>
              <Resource Reference="Music01">
                <Role>5</Role>
              </Resource>
              <Resource Reference="TAS01">
                <Role>6</Role>
              </Resource>
              <Resource Reference="TAS02">
                <Role>7</Role>
              </Resource>
              <Resource Reference="Welfare04">
                <Role>8</Role>
              </Resource>
              <Resource Reference="TAS03">
                <Role>9</Role>
              </Resource>
              <Resource Reference="Science02">
                <Role>10</Role>
              </Resource>
              <Resource Reference="Welfare07">
                <Role>11</Role>
              </Resource>
              <Resource Reference="PDHPE02">
                <Role>12</Role>
              </Resource>
              <Resource Reference="Welfare11">
                <Role>13</Role>
              </Resource>
              <Resource Reference="Science04">
                <Role>14</Role>
              </Resource>
              <Resource Reference="Languages03">
                <Role>15</Role>
              </Resource>
              <Resource Reference="Science05">
                <Role>16</Role>
              </Resource>
              <Resource Reference="PDHPE04">
                <Role>17</Role>
              </Resource>
              <Resource Reference="Welfare09">
                <Role>18</Role>
              </Resource>
              <Resource Reference="Welfare10">
                <Role>19</Role>
              </Resource>
              <Resource Reference="SocialScience01">
                <Role>20</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="StaffMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="EnglishFacultyMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="HistoryArtFacultyMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
          </Event>
          <Event Reference="MathematicsFacultyMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Mon6"/>
          </Event>
          <Event Reference="PDFacultyMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
          </Event>
          <Event Reference="StudentWelfareMeeting_1">
            <Duration>1</Duration>
            <Time Reference="Thu6"/>
          </Event>
          <Event Reference="ExecutiveMeeting_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
          </Event>
          <Event Reference="x7C_English_1">
            <Duration>1</Duration>
            <Time Reference="Mon8"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_English_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_English_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_English_1">
            <Duration>2</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_English_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_English_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_English_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_English_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_English_1">
            <Duration>1</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_English_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_English_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_English_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_English_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_English_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_English_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_English_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_English_1">
            <Duration>1</Duration>
            <Time Reference="Fri8"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Tue6"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Science_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Science_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Science_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Science_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Science_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Science_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Science_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Science_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Science_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Science_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Science_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Science_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Science_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Science_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Science_1">
            <Duration>1</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Science_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Science_1">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Science_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Thu6"/>
            <Resources>
              <Resource Reference="SocialScience06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="SocialScience06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri8"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed6"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed2"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_History_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_History_1">
            <Duration>1</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri8"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_History_1">
            <Duration>1</Duration>
            <Time Reference="Wed6"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_History_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_History_1">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_History_1">
            <Duration>1</Duration>
            <Time Reference="Tue6"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri8"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_History_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_History_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_History_1">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_History_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Mon8"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Mon6"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Languages_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Languages_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO_Art12_DT34_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x7CKO1_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO2_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO3_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO4_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO_D_T12_Art34_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
          </Event>
          <Event Reference="x7CKO1_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO2_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO3_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO4_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO_D_T12_D_T34_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="x7CKO1_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO2_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO3_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7CKO4_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r29">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS_Art12_D_T3_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="x7AS1_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS2_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS3_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS_D_T123_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="x7AS1_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS2_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS3_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r29">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS_D_T12_Art3_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x7AS1_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS2_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7AS3_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_HPP_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Music_1">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7C_Music_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Music_1">
            <Duration>1</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7K_Music_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Music_1">
            <Duration>1</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7O_Music_1">
            <Duration>1</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Music_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7A_Music_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Music_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7S_Music_1">
            <Duration>1</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x7_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="x8C_English_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_English_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_English_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_English_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Welfare13">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_English_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_English_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_English_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_English_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_English_1">
            <Duration>1</Duration>
            <Time Reference="Wed4"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_English_1">
            <Duration>1</Duration>
            <Time Reference="Mon8"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_English_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_English_1">
            <Duration>2</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
          </Event>
          <Event Reference="x8CKOAS_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="x8CKOAS_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x8CKOAS_Maths1_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths1_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths2_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths2_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths2_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths3_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths3_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths4_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths4_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths4_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths5_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths5_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKOAS_Maths5_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Science_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Science_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Science_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Science_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Science_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Science_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Science_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Science_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Science_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Science_1">
            <Duration>1</Duration>
            <Time Reference="Mon8"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Science_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Science_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Science_1">
            <Duration>1</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Science_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Science_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri8"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_History_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_History_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_History_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_History_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_History_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_History_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO_Art12_DT34_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
          </Event>
          <Event Reference="x8CKO1_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO2_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO3_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO4_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO_D_T12_Art34_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
          </Event>
          <Event Reference="x8CKO1_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO2_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO3_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO4_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri7"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO_D_T12_D_T34_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="x8CKO1_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO2_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO3_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8CKO4_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS_Art12_D_T3_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
          </Event>
          <Event Reference="x8AS1_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Art03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS2_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS3_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS_D_T123_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="x8AS1_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS2_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS3_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS_D_T12_Art3_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
          </Event>
          <Event Reference="x8AS1_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS2_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8AS3_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="x8_LPD_1234_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
          </Event>
          <Event Reference="x8_LPD_1234_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_3_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_4_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_4_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_5_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_6_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_1234_6_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="x8_LPD_5678_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="x8_LPD_5678_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_2_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_5_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_5_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_6_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_LPD_5678_6_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Music_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Music_1">
            <Duration>1</Duration>
            <Time Reference="Fri2"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Music_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Music_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Music_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Music_1">
            <Duration>1</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Music_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Music_1">
            <Duration>1</Duration>
            <Time Reference="Mon6"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Music_1">
            <Duration>1</Duration>
            <Time Reference="Wed4"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8C_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8K_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8O_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8A_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8S_Sport_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x8_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="x9_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="x9_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="x9_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x9_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
          </Event>
          <Event Reference="x9_Maths_1A_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_1A_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_1A_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_1A_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_2G_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_2G_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_2G_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_2G_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_3G_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_3G_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_3G_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_3G_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_4I_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_4I_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_4I_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_4I_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_5I_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_5I_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_5I_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Maths_5I_1">
            <Duration>1</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_1_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_1_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_3_1">
            <Duration>1</Duration>
            <Time Reference="Fri5"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_4_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_4_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_4_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_5_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_5_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Science_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E9_4_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
          </Event>
          <Event Reference="E9_4_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="x9_4Art_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4Art_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4ComputingStudies_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4ComputingStudies_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4ComputingStudies_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4ComputingStudies_2_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_History_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_History_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_4_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E9_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="E9_5_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
          </Event>
          <Event Reference="x9_5_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_FoodTech_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_FoodTech_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_FoodTech_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_FoodTech_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_Music_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_5_Music_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E9_6_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
          </Event>
          <Event Reference="E9_6_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="E9_6_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
          </Event>
          <Event Reference="x9_6_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_History_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_History_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_History_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_IPAT_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_IPAT_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_6_IPAT_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E9_7_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
          </Event>
          <Event Reference="E9_7_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
          </Event>
          <Event Reference="x9_7_Arabic_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_Arabic_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_Arabic_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_Arabic_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_DesignAndTechnology_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_DesignAndTechnology_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_FoodTech_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_FoodTech_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_History_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_7_History_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Music_1_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Music_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Music_3_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Music_4_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Music_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_PD_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_PD_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_PD_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>1</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_PD_4_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_PD_5_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>1</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x9_Sport_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
          </Event>
          <Event Reference="x9_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="x10_English_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="x10_English_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
          </Event>
          <Event Reference="x10_English_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="x10_English_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
          </Event>
          <Event Reference="x10_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Wed8"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="x10_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="x10_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
          </Event>
          <Event Reference="x10_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
          </Event>
          <Event Reference="x10_Maths_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_1_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_2_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_3_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_3_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_3_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_4_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_4_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_4_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_4_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_5_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_5_1">
            <Duration>1</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Maths_5_1">
            <Duration>2</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
          </Event>
          <Event Reference="x10_Science_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="x10_Science_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
          </Event>
          <Event Reference="x10_Science_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
          </Event>
          <Event Reference="x10_Science1_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science1_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science1_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science1_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science2_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science2_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science2_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science2_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science3_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science3_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science3_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science3_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science4_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science4_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science4_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science4_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Science03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science5_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science5_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science5_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Science5_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E10_4_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="E10_4_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x10_4_Art_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Art_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_History_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_History_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_History_2_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_History_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare09">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_HLS_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_HLS_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Music_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Music_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Technics_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Technics_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r23">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_4_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E10_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
          </Event>
          <Event Reference="E10_5_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
          </Event>
          <Event Reference="E10_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x10_5_Arabic_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Arabic_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Arabic_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Arabic_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Arabic_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Arabic_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Languages04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_FoodTech_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_FoodTech_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_FoodTech_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_History_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_History_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_History_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_TD_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_TD_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_5_TD_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E10_6_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
          </Event>
          <Event Reference="E10_6_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
          </Event>
          <Event Reference="x10_6_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_1_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_1_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_2_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="TAS07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_3_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_ComputingStudies_3_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_IPT_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_IPT_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_Music_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_6_Music_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Music01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E10_7_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
          </Event>
          <Event Reference="E10_7_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
          </Event>
          <Event Reference="E10_7_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
          </Event>
          <Event Reference="x10_7_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Commerce_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Commerce_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_FoodTech_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_FoodTech_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_FoodTech_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="TAS02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_History_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_History_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_7_History_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_PD_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="x10_PD_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_PD_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="PDHPE02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_PD_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_PD_4_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_PD_5_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x10_Sport_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
          </Event>
          <Event Reference="x10_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="x11_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
          </Event>
          <Event Reference="x11_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
          </Event>
          <Event Reference="x11_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x11_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x11_1_English_1C_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_1C_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_1C_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_1C_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_2C_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_2C_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_2C_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_2C_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_3C_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_3C_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_3C_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_3C_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_4C_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_4C_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_4C_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_4C_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_5G_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_5G_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_5G_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_5G_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_6G_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_6G_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_6G_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_1_English_6G_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
          </Event>
          <Event Reference="x12_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
          </Event>
          <Event Reference="x12_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x12_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x12_2_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Economics_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Economics_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Economics_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Economics_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_GeneralScience_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_GeneralScience_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_GeneralScience_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_GeneralScience_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OfficeSkills_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OfficeSkills_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OfficeSkills_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OfficeSkills_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Photography_2U_1">
            <Duration>2</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Photography_2U_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Photography_2U_1">
            <Duration>2</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_Photography_2U_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Mon5"/>
          </Event>
          <Event Reference="x12_2_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
          </Event>
          <Event Reference="x12_2_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Wed4"/>
          </Event>
          <Event Reference="x12_2A_GeneralStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon5"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2A_GeneralStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue4"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2A_GeneralStudies_1">
            <Duration>1</Duration>
            <Time Reference="Wed4"/>
            <Resources>
              <Resource Reference="Languages02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Mon6"/>
          </Event>
          <Event Reference="x12_2_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Wed3"/>
          </Event>
          <Event Reference="x12_2_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
          </Event>
          <Event Reference="x12_2B_FashionDesign_1">
            <Duration>1</Duration>
            <Time Reference="Mon6"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r28">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2B_FashionDesign_1">
            <Duration>1</Duration>
            <Time Reference="Wed3"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r29">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_2B_FashionDesign_1">
            <Duration>1</Duration>
            <Time Reference="Thu3"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r29">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_12_1_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="x11_2_12_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
          </Event>
          <Event Reference="x11_2_12_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
          </Event>
          <Event Reference="x11_2_12_1_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
          </Event>
          <Event Reference="x11_2_Arabic_EG_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Arabic_EG_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Arabic_EG_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Arabic_EG_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_GeneralScience_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_GeneralScience_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_GeneralScience_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_GeneralScience_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ModernHistory_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ModernHistory_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ModernHistory_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_ModernHistory_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_12_1_Vietnamese_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_12_1_Vietnamese_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_12_1_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_2_12_1_Vietnamese_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Languages03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_Hospitality_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_Hospitality_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_Hospitality_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_Hospitality_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_VisualArts_1">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_VisualArts_1">
            <Duration>1</Duration>
            <Time Reference="Tue7"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_VisualArts_1">
            <Duration>2</Duration>
            <Time Reference="Wed7"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_1_VisualArts_1">
            <Duration>2</Duration>
            <Time Reference="Fri4"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_12_3_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="x11_3_Maths_12_3_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
          </Event>
          <Event Reference="x11_3_Maths_12_3_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
          </Event>
          <Event Reference="x11_3_Maths_12_3_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
          </Event>
          <Event Reference="x11_3_Maths_12_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_12_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_12_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_12_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_23_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_23_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_23_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_23_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_3P_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_3P_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_3P_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_3P_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_4S_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_4S_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_4S_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_4S_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_5S_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_5S_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_5S_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_5S_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_6S_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_6S_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_6S_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_Maths_6S_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Arabic_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Arabic_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Arabic_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Arabic_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_ModernHistory_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_ModernHistory_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_ModernHistory_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_ModernHistory_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_1_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_2_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_PeopleAndEvents_2_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Welfare08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_OfficeSkills_1_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_OfficeSkills_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_OfficeSkills_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_OfficeSkills_1_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="SocialScience04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Physics_1">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Physics_1">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Physics_1">
            <Duration>1</Duration>
            <Time Reference="Thu2"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3_Physics_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_12_3_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="x11_3_12_3_OAS_A_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
          </Event>
          <Event Reference="x12_3A_Photography_1">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_3A_Photography_1">
            <Duration>2</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3_12_3_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
          </Event>
          <Event Reference="x11_3_12_3_OAS_B_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
          </Event>
          <Event Reference="x11_3A_12_3A_Ceramics_1">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_3A_12_3A_Ceramics_1">
            <Duration>2</Duration>
            <Time Reference="Fri1"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_12_4_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
          </Event>
          <Event Reference="x11_4_12_4_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="x11_4_12_4_Maths_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
          </Event>
          <Event Reference="x11_4_12_4_Maths_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
          </Event>
          <Event Reference="x11_4_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_Hospitality_2U_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_Hospitality_2U_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_Hospitality_2U_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r21">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_Hospitality_2U_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r20">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LegalStudies_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LegalStudies_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="PDHPE05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_OfficeSkills_2U_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_OfficeSkills_2U_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_OfficeSkills_2U_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_OfficeSkills_2U_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_SocietyAndCulture_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_SocietyAndCulture_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_SocietyAndCulture_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_SocietyAndCulture_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_VisualArt_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_VisualArt_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_VisualArt_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_VisualArt_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Art02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r13">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_13_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_13_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_13_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_13_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_22_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_22_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_22_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_22_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_3S_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_3S_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_3S_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_3S_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_4S_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_4S_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_4S_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_4S_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_5P_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_5P_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_5P_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_5P_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_6P_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_6P_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_6P_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4_Maths_6P_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="Maths02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_12_4_OAS_A_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
          </Event>
          <Event Reference="x11_4_12_4_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
          </Event>
          <Event Reference="x11_4A_Retail_1U_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r42">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4A_Retail_1U_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4A_CS_Applic_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4A_CS_Applic_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4A_ChildCare_1">
            <Duration>2</Duration>
            <Time Reference="Thu5"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4A_ChildCare_1">
            <Duration>1</Duration>
            <Time Reference="Fri3"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_4_12_4_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
          </Event>
          <Event Reference="x11_4_12_4_OAS_B_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
          </Event>
          <Event Reference="x12_4B_VisualDesign_1">
            <Duration>1</Duration>
            <Time Reference="Mon4"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_4B_VisualDesign_1">
            <Duration>2</Duration>
            <Time Reference="Wed5"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_12_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
          </Event>
          <Event Reference="x11_5_12_5_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="x11_5_12_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
          </Event>
          <Event Reference="x11_5_12_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
          </Event>
          <Event Reference="x11_5_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Drama_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Drama_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Welfare04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r01">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Economics_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Economics_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Economics_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Economics_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Geography_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Geography_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="SocialScience02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_LifeManagement_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_LifeManagement_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="PDHPE01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Physics_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Physics_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Physics_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_Physics_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Science05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Science01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r03">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_CS_Applic_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_CS_Applic_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_CS_Applic_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_CS_Applic_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="TAS05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Chemistry_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Chemistry_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Chemistry_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Chemistry_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r02">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_ComputingStudies_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_ComputingStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="TAS04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Music_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Music_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Music_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_Music_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_SocietyAndCulture_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_SocietyAndCulture_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_SocietyAndCulture_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_5_SocietyAndCulture_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="SocialScience03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX2">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_12_5_OAS_A_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
          </Event>
          <Event Reference="x11_5_12_5_OAS_A_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
          </Event>
          <Event Reference="x11_5A_OfficeSkills_1U_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5A_OfficeSkills_1U_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="SocialScience07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5A_Hospitality_1U_1">
            <Duration>2</Duration>
            <Time Reference="Tue5"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5A_Hospitality_1U_1">
            <Duration>1</Duration>
            <Time Reference="Thu7"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5_12_5_OAS_B_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
          </Event>
          <Event Reference="x11_5_12_5_OAS_B_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
          </Event>
          <Event Reference="x11_5B_ChildCare_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5B_ChildCare_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="PDHPE03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5B_ChildCare_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon7"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_5B_ChildCare_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu8"/>
            <Resources>
              <Resource Reference="PDHPE04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="x11_6_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="x11_6_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="x11_6_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
          </Event>
          <Event Reference="x11_6_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Biology_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Biology_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Science02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_BusinessStudies_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_BusinessStudies_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r35">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_CS_Applic_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_CS_Applic_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_CS_Applic_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r34">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_CS_Applic_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r32">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r08">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Science04">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r09">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Chemistry_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Science06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r04">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Hospitality_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r24">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Hospitality_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r46">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Hospitality_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Hospitality_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="TAS03">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Music_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Music_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Music_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r17">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Music_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Music02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r18">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Photography_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r14">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Photography_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Photography_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Photography_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Art01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r11">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Retail_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Retail_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Retail_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r39">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_6_Retail_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r43">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="x12_6_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="x12_6_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="x12_6_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
          </Event>
          <Event Reference="x12_6_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_1_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_1_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare11">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r30">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_2_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_2_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare02">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r19">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_3_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r26">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_3_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r38">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r37">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r27">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_4_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_4_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r05">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r44">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_5_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r25">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_5_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare10">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_6_1">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX5">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_6_1">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX1">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_6_1">
            <Duration>2</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r06">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_6_English_6_1">
            <Duration>1</Duration>
            <Time Reference="Thu4"/>
            <Resources>
              <Resource Reference="Welfare14">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r22">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x11_Sport_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
          </Event>
          <Event Reference="x11_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
          <Event Reference="x12_7_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
          </Event>
          <Event Reference="x12_7_History_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Welfare12">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r45">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_Maths_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths07">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r16">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_Maths_4U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Maths05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r40">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_LegalStudies_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="SocialScience08">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX3">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_BusinessStudies_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="SocialScience05">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r41">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_Arabic_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="Languages01">
                <Role>0</Role>
              </Resource>
              <Resource Reference="rX4">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_7_ComputingStudies_3U_1">
            <Duration>3</Duration>
            <Time Reference="Fri6"/>
            <Resources>
              <Resource Reference="TAS06">
                <Role>0</Role>
              </Resource>
              <Resource Reference="r33">
                <Role>1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="x12_OptionalScripture_1">
            <Duration>1</Duration>
            <Time Reference="Tue8"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>65</ObjectiveValue>
          <Resources>
            <Resource Reference="Art01">
              <Constraint Reference="LimitBusyTimesConstraint_25">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="TAS07">
              <Constraint Reference="LimitBusyTimesConstraint_25">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Welfare11">
              <Constraint Reference="LimitBusyTimesConstraint_25">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="x11_3_Maths_6S">
              <Constraint Reference="AvoidSplitAssignmentsConstraint_Soft_0">
                <Cost>10</Cost>
              </Constraint>
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x9_English_4">
              <Constraint Reference="AvoidSplitAssignmentsConstraint_Soft_1">
                <Cost>10</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x7S_English">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>2</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x8K_English">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x8A_Geography">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x9_English_5">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English_1">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English_2">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English_3">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English_4">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x10_English_5">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_12_3">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_12">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_23">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_3P">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_4S">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_3_Maths_5S">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_Arabic">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_BusinessStudies">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_ModernHistory">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_PeopleAndEvents_1">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_PeopleAndEvents_2">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_OfficeSkills_1">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_3_Physics">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_12_5">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_Biology">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_BusinessStudies">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_Drama">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_Economics">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_Geography">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_LifeManagement">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x11_5_Physics">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_Biology">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_CS_Applic">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_Chemistry">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_ComputingStudies">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_Music">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="x12_5_SocietyAndCulture">
              <Constraint Reference="SpreadEventsConstraint_1">
                <Cost>1</Cost>
              </Constraint>
            </EventGroup>
          </EventGroups>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
